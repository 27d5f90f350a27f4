/** Runs the tests on a submission, and scores it. */
@NullMarked
package org.minitri.lab.internal.grade;

import org.jspecify.annotations.NullMarked;
