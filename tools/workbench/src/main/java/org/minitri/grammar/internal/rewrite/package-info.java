/** Rewrites grammars without changing their language. Not part of the public API. */
@NullMarked
package org.minitri.grammar.internal.rewrite;

import org.jspecify.annotations.NullMarked;
