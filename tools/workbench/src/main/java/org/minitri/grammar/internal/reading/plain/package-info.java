/** Reads BNF and EBNF as people type them, by comparing readings. Not part of the public API. */
@NullMarked
package org.minitri.grammar.internal.reading.plain;

import org.jspecify.annotations.NullMarked;
