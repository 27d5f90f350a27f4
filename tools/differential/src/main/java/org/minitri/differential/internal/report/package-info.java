/** Puts what two parsers made of a program into words. */
@NullMarked
package org.minitri.differential.internal.report;

import org.jspecify.annotations.NullMarked;
