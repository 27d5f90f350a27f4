/** How the names of symbols are spelt in a grammar file. Not part of the public API. */
@NullMarked
package org.minitri.grammar.internal.spelling;

import org.jspecify.annotations.NullMarked;
