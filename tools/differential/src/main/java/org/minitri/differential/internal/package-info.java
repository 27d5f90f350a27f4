/**
 * The parts of the harness that the lab kit and the command line also use. Not part of the public
 * API.
 */
@NullMarked
package org.minitri.differential.internal;

import org.jspecify.annotations.NullMarked;
