/** The {@code minitri} command: options and output. Its classes are not part of the public API. */
@NullMarked
package org.minitri.cli;

import org.jspecify.annotations.NullMarked;
