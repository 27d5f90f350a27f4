/** Names the node types and their parts, and writes them. */
@NullMarked
package org.minitri.skeleton.internal.ast;

import org.jspecify.annotations.NullMarked;
