/** What symbols derive: shortest strings, k-prefixes, themselves. Not part of the public API. */
@NullMarked
package org.minitri.grammar.internal.derivation;

import org.jspecify.annotations.NullMarked;
