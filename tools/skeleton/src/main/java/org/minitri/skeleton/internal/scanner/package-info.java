/** Names the tokens, and writes the scanner. */
@NullMarked
package org.minitri.skeleton.internal.scanner;

import org.jspecify.annotations.NullMarked;
