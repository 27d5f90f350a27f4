/** Scans real text for any grammar, and guesses how undefined terminals are spelt. */
@NullMarked
package org.minitri.grammar.internal.scanning;

import org.jspecify.annotations.NullMarked;
