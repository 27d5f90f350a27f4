/**
 * The scanner of a loaded language: an automaton made from its token patterns. Not part of the
 * public API.
 */
@NullMarked
package org.minitri.scanner.internal.automaton;

import org.jspecify.annotations.NullMarked;
