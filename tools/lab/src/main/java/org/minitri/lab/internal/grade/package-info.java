/**
 * Compiles a submission, tests it against our parser, and reports its grade. Not part of the public
 * API.
 */
@NullMarked
package org.minitri.lab.internal.grade;

import org.jspecify.annotations.NullMarked;
