/** What a lab is, its language, and the file by which a project names its lab. */
@NullMarked
package org.minitri.lab.internal;

import org.jspecify.annotations.NullMarked;
