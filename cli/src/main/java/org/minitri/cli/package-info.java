/**
 * The {@code minitri} command, with a package for each group of commands. None of it is library
 * API.
 */
@NullMarked
package org.minitri.cli;

import org.jspecify.annotations.NullMarked;
