/** Context-free grammars: their notation and their model. */
@NullMarked
package org.minitri.grammar;

import org.jspecify.annotations.NullMarked;
