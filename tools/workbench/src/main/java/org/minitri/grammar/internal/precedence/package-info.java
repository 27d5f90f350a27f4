/** The precedence and associativity that a grammar declares for its operators. */
@NullMarked
package org.minitri.grammar.internal.precedence;

import org.jspecify.annotations.NullMarked;
