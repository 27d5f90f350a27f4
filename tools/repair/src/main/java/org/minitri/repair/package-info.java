/**
 * Phrase-level repair: a stage in front of either parser that mends mistakes and names their
 * causes.
 */
@NullMarked
package org.minitri.repair;

import org.jspecify.annotations.NullMarked;
