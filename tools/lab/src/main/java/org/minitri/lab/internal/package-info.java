/**
 * What a lab is, its test programs, and the projects that are handed out. Not part of the public
 * API.
 */
@NullMarked
package org.minitri.lab.internal;

import org.jspecify.annotations.NullMarked;
