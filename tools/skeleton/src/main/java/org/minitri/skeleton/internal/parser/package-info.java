/** Writes the recursive-descent parser. */
@NullMarked
package org.minitri.skeleton.internal.parser;

import org.jspecify.annotations.NullMarked;
