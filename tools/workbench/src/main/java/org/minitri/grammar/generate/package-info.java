/** Writes a parser for a grammar as one Java file. */
@NullMarked
package org.minitri.grammar.generate;

import org.jspecify.annotations.NullMarked;
