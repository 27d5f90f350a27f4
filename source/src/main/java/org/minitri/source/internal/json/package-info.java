/** Diagnostics and spans as JSON. */
@NullMarked
package org.minitri.source.internal.json;

import org.jspecify.annotations.NullMarked;
