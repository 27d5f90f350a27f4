/** The {@code minitri lab} commands. */
@NullMarked
package org.minitri.cli.lab;

import org.jspecify.annotations.NullMarked;
