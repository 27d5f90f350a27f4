/** The ways of asking a student's parser about a program. */
@NullMarked
package org.minitri.lab.internal.asking;

import org.jspecify.annotations.NullMarked;
