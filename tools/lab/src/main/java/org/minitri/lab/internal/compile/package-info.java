/** Compiles as much of a student's Java as it can. */
@NullMarked
package org.minitri.lab.internal.compile;

import org.jspecify.annotations.NullMarked;
