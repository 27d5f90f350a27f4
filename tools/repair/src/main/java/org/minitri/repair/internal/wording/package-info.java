/** Puts a mistake into words. */
@NullMarked
package org.minitri.repair.internal.wording;

import org.jspecify.annotations.NullMarked;
