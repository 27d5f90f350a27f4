/** Text helpers that the modules of minitri share. Not part of the public API. */
@NullMarked
package org.minitri.source.internal;

import org.jspecify.annotations.NullMarked;
