/** The commands that compare two parsers: diff and fuzz. */
@NullMarked
package org.minitri.cli.differential;

import org.jspecify.annotations.NullMarked;
