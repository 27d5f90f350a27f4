/** A language file's alternatives as they are written, and programs that use a chosen one. */
@NullMarked
package org.minitri.lab.internal.rules;

import org.jspecify.annotations.NullMarked;
