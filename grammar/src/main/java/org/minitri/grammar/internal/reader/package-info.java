/** Reads the text of a grammar into its rules as written. Not part of the public API. */
@NullMarked
package org.minitri.grammar.internal.reader;

import org.jspecify.annotations.NullMarked;
