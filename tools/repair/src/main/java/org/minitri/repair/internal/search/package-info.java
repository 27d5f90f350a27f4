/** The search for the cheapest edits that make tokens parse. It needs only an LL(1) table. */
@NullMarked
package org.minitri.repair.internal.search;

import org.jspecify.annotations.NullMarked;
