/** LL(1) analysis: nullable, FIRST, FOLLOW, lookahead sets, the table and its conflicts. */
@NullMarked
package org.minitri.grammar.analysis;

import org.jspecify.annotations.NullMarked;
