/**
 * Makes the labs' sources from the hand-written parser's, during the build. Not part of the public
 * API.
 */
@NullMarked
package org.minitri.lab.internal.derive;

import org.jspecify.annotations.NullMarked;
