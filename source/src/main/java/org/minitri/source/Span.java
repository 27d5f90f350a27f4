package org.minitri.source;

/**
 * A stretch of a {@link Source}'s text, from {@code start} up to but not including {@code end}.
 *
 * <p>Trees hold their spans {@linkplain #pack packed} in a {@code long}, which saves an object for
 * each node.
 */
public record Span(int start, int end) {
  public Span {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException("not a span: " + start + ".." + end);
    }
  }

  /** Returns the two offsets as one number. */
  public static long pack(int start, int end) {
    return (long) start << 32 | end;
  }

  /** Returns the span that {@link #pack} made a number of. */
  public static Span unpack(long packed) {
    return new Span((int) (packed >>> 32), (int) packed);
  }

  public int length() {
    return end - start;
  }

  public boolean contains(Span other) {
    return start <= other.start && other.end <= end;
  }

  @Override
  public String toString() {
    return start + ".." + end;
  }
}
