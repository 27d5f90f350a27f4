/** What every parser takes and returns, and the wording that their errors share. */
@NullMarked
package org.minitri.parser;

import org.jspecify.annotations.NullMarked;
