/** Reads a grammar in whatever form people keep it. Not part of the public API. */
@NullMarked
package org.minitri.grammar.internal.reading;

import org.jspecify.annotations.NullMarked;
