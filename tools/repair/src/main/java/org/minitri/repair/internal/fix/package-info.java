/** Turns repairs into edits of the user's text, and grades each as safe or a guess. */
@NullMarked
package org.minitri.repair.internal.fix;

import org.jspecify.annotations.NullMarked;
