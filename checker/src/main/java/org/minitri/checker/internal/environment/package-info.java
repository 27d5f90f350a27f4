/** What the checker knows of names and types: the identification table and what it holds. */
@NullMarked
package org.minitri.checker.internal.environment;

import org.jspecify.annotations.NullMarked;
