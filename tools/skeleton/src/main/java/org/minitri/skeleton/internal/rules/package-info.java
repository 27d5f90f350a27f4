/** A language's rules as the steps that a recursive-descent parser takes. */
@NullMarked
package org.minitri.skeleton.internal.rules;

import org.jspecify.annotations.NullMarked;
