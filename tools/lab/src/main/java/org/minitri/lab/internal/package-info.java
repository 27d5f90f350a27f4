/** What a lab is, and the file by which a project says which one it belongs to. */
@NullMarked
package org.minitri.lab.internal;

import org.jspecify.annotations.NullMarked;
