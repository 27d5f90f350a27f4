/** The {@code minitri grammar} commands. */
@NullMarked
package org.minitri.cli.grammar;

import org.jspecify.annotations.NullMarked;
