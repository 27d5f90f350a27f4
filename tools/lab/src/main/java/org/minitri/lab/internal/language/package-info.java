/** What the grader needs to know of a language, built in or loaded from a file. */
@NullMarked
package org.minitri.lab.internal.language;

import org.jspecify.annotations.NullMarked;
