/** Parsers of any language, as the tools see them. Not part of the public API. */
@NullMarked
package org.minitri.parser.internal;

import org.jspecify.annotations.NullMarked;
