/** What a reader assumed, and what it doubts. Not part of the public API. */
@NullMarked
package org.minitri.grammar.internal.reading.log;

import org.jspecify.annotations.NullMarked;
