/** The wording of syntax errors in any language. Not part of the public API. */
@NullMarked
package org.minitri.parser.internal.wording;

import org.jspecify.annotations.NullMarked;
