/** What the commands share: the console, output files, failures and common options. */
@NullMarked
package org.minitri.cli.shared;

import org.jspecify.annotations.NullMarked;
