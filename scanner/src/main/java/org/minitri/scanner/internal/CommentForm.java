package org.minitri.scanner.internal;

/**
 * One way to write a comment.
 *
 * @param closer the mark that ends it, or the empty string if the line's end does
 * @param nested whether it may hold another of its kind
 */
public record CommentForm(String opener, String closer, boolean nested) {
  public static CommentForm toLineEnd(String opener) {
    return new CommentForm(opener, "", false);
  }

  public boolean endsWithLine() {
    return closer.isEmpty();
  }
}
