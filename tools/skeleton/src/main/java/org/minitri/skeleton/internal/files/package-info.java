/** Trees of files, on disk and in zip files. */
@NullMarked
package org.minitri.skeleton.internal.files;

import org.jspecify.annotations.NullMarked;
