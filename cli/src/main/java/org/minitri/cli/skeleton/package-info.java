/** The command that writes a front end for a language. */
@NullMarked
package org.minitri.cli.skeleton;

import org.jspecify.annotations.NullMarked;
