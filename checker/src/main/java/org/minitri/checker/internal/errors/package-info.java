/** Puts into words what a rule has found, and sees that one mistake gives one error. */
@NullMarked
package org.minitri.checker.internal.errors;

import org.jspecify.annotations.NullMarked;
