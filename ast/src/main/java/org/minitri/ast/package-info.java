/**
 * The abstract syntax tree: immutable records under sealed interfaces, and ways to go over them.
 */
@NullMarked
package org.minitri.ast;

import org.jspecify.annotations.NullMarked;
