/** Traces failing tests to the faults behind them, from a parser's answers alone. */
@NullMarked
package org.minitri.lab.internal.blame;

import org.jspecify.annotations.NullMarked;
