/**
 * What makes a run start quickly: reading its command line without picocli, and class-data sharing.
 */
@NullMarked
package org.minitri.cli.startup;

import org.jspecify.annotations.NullMarked;
