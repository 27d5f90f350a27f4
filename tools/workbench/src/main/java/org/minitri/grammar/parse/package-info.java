/** Parses a list of tokens with any grammar, by each of the textbooks' methods. */
@NullMarked
package org.minitri.grammar.parse;

import org.jspecify.annotations.NullMarked;
