/**
 * Phrase-level repair: a stage in front of a parser that repairs mistakes and names their causes.
 * Read {@code internal.Repairer} first.
 */
@NullMarked
package org.minitri.repair;

import org.jspecify.annotations.NullMarked;
