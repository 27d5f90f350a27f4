/** The files that the build gathers for the labs. */
@NullMarked
package org.minitri.lab.internal.kit;

import org.jspecify.annotations.NullMarked;
