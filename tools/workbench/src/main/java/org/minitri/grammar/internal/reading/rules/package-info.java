/** What all readers do with the rules that they have found. Not part of the public API. */
@NullMarked
package org.minitri.grammar.internal.reading.rules;

import org.jspecify.annotations.NullMarked;
