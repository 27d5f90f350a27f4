/** Writes grades for people and for other programs. */
@NullMarked
package org.minitri.lab.internal.report;

import org.jspecify.annotations.NullMarked;
