/** Puts symbols, sets and lists into words. Not part of the public API. */
@NullMarked
package org.minitri.grammar.internal.wording;

import org.jspecify.annotations.NullMarked;
