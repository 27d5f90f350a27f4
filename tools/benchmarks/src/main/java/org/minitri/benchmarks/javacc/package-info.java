/** The JavaCC peer: what the parser generated from {@code Triangle.jj} needs beside it. */
@NullMarked
package org.minitri.benchmarks.javacc;

import org.jspecify.annotations.NullMarked;
