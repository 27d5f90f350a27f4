/** Prints the toolkit's results. Not part of the public API. */
@NullMarked
package org.minitri.grammar.internal.report;

import org.jspecify.annotations.NullMarked;
