/** The tests of a lab, stage by stage, and their right answers. */
@NullMarked
package org.minitri.lab.internal.suite;

import org.jspecify.annotations.NullMarked;
