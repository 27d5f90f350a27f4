/** Trees of files, in folders and in zip files. */
@NullMarked
package org.minitri.lab.internal.files;

import org.jspecify.annotations.NullMarked;
