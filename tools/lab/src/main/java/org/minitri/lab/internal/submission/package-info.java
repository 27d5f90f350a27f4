/** Finds a student's work in what was handed in. */
@NullMarked
package org.minitri.lab.internal.submission;

import org.jspecify.annotations.NullMarked;
