/** Reads the templates of generated code and pages. Not part of the public API. */
@NullMarked
package org.minitri.grammar.internal.template;

import org.jspecify.annotations.NullMarked;
