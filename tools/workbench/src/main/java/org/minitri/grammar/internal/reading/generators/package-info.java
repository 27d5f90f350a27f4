/** Reads the input files of yacc, CUP and ANTLR. Not part of the public API. */
@NullMarked
package org.minitri.grammar.internal.reading.generators;

import org.jspecify.annotations.NullMarked;
