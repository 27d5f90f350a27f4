/**
 * The table that the driver and repair run on, and how it is built from a grammar. Not part of the
 * public API.
 */
@NullMarked
package org.minitri.grammar.internal.table;

import org.jspecify.annotations.NullMarked;
