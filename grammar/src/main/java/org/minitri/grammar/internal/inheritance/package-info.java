/** Merges a grammar with the one that its {@code %extends} names. Not part of the public API. */
@NullMarked
package org.minitri.grammar.internal.inheritance;

import org.jspecify.annotations.NullMarked;
