/** Reads as lists the parts of a tree that may be too deep for recursion. */
@NullMarked
package org.minitri.checker.internal.tree;

import org.jspecify.annotations.NullMarked;
