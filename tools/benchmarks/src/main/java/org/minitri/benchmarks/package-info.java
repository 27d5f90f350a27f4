/** JMH benchmarks of the scanner, the parsers and their peers, and the inputs that they read. */
@NullMarked
package org.minitri.benchmarks;

import org.jspecify.annotations.NullMarked;
