/** The commands that read programs: parse, check, tokens, trace and fix. */
@NullMarked
package org.minitri.cli.programs;

import org.jspecify.annotations.NullMarked;
