/** Turns any grammar into a language file, for {@code --grammar} and {@code minitri new}. */
@NullMarked
package org.minitri.grammar.internal.export;

import org.jspecify.annotations.NullMarked;
