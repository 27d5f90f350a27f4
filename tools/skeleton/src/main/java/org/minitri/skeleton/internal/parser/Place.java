package org.minitri.skeleton.internal.parser;

/**
 * What is known where some steps stand.
 *
 * @param isChosen whether the current token is sure to be one with which they start
 * @param isFirst whether they are the first of a rule that has read nothing
 * @param closers the {@link Closers} after them
 */
record Place(boolean isChosen, boolean isFirst, String closers) {
  Place chosen(boolean isSure) {
    return new Place(isSure, isFirst, closers);
  }

  Place closedBy(String others) {
    return new Place(isChosen, isFirst, others);
  }

  Place afterToken() {
    return new Place(false, false, closers);
  }
}
