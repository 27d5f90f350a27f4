/** The walk over a tree of any type. Not part of the public API. */
@NullMarked
package org.minitri.ast.internal;

import org.jspecify.annotations.NullMarked;
