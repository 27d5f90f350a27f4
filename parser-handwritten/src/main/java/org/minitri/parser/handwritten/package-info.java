/**
 * The recursive-descent parser, in the shape that Watt and Brown give it. Start at {@link
 * org.minitri.parser.handwritten.MiniTriangleParser}.
 */
@NullMarked
package org.minitri.parser.handwritten;

import org.jspecify.annotations.NullMarked;
