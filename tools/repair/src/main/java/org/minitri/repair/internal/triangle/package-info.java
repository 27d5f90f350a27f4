/** What is known of Triangle alone, as data that says in which languages it holds. */
@NullMarked
package org.minitri.repair.internal.triangle;

import org.jspecify.annotations.NullMarked;
