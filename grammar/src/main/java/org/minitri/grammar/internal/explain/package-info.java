/** Finds out why a grammar is not LL(1), and what would help. Not part of the public API. */
@NullMarked
package org.minitri.grammar.internal.explain;

import org.jspecify.annotations.NullMarked;
