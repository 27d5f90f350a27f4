/** Differential testing: compare two parsers on given programs, or on generated and broken ones. */
@NullMarked
package org.minitri.differential;

import org.jspecify.annotations.NullMarked;
