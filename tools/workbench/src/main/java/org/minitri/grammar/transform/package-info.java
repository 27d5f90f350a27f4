/** Gives a grammar another form, and keeps its language. */
@NullMarked
package org.minitri.grammar.transform;

import org.jspecify.annotations.NullMarked;
