/** Runs someone else's program, with limits, and leaves nothing of it behind. */
@NullMarked
package org.minitri.differential.internal.process;

import org.jspecify.annotations.NullMarked;
