/** Writes a standalone front end, as a Maven project, for the language of a language file. */
@NullMarked
package org.minitri.skeleton.internal;

import org.jspecify.annotations.NullMarked;
