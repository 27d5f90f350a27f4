/** What a dialect changes in the language that it extends, and programs that show each change. */
@NullMarked
package org.minitri.lab.internal.changes;

import org.jspecify.annotations.NullMarked;
