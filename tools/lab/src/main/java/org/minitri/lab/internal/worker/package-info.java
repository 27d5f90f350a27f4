/**
 * The part of the grader that shares a JVM with a student's code. It must need no parser of ours.
 * Not part of the public API.
 */
@NullMarked
package org.minitri.lab.internal.worker;

import org.jspecify.annotations.NullMarked;
