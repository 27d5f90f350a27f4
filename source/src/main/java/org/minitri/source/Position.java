package org.minitri.source;

/** A place as editors show it. Both numbers count from 1, and columns count code points. */
public record Position(int line, int column) {
  @Override
  public String toString() {
    return line + ":" + column;
  }
}
