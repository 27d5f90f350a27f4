/** Generates, breaks and shrinks programs, for the fuzzer and the lab kit. */
@NullMarked
package org.minitri.differential.internal.generation;

import org.jspecify.annotations.NullMarked;
