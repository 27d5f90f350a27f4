/**
 * Turns {@code grammar/*.ebnf} into the tables of the generated parser. It runs only in the build.
 */
@NullMarked
package org.minitri.generator.internal;

import org.jspecify.annotations.NullMarked;
