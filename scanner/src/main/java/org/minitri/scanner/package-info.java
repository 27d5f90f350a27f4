/** The scanner that both parsers share: the two languages' tokens, and sets of them. */
@NullMarked
package org.minitri.scanner;

import org.jspecify.annotations.NullMarked;
