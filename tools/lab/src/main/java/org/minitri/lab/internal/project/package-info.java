/** The projects and the autograder that a teacher hands out. */
@NullMarked
package org.minitri.lab.internal.project;

import org.jspecify.annotations.NullMarked;
