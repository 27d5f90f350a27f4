/** Text as the user wrote it: decoding, spans, lines and columns, and diagnostics. */
@NullMarked
package org.minitri.source;

import org.jspecify.annotations.NullMarked;
