/** Turns rules that describe characters into token patterns. Not part of the public API. */
@NullMarked
package org.minitri.grammar.internal.reading.tokens;

import org.jspecify.annotations.NullMarked;
