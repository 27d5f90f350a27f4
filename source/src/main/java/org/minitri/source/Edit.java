package org.minitri.source;

import java.util.List;

/** A change to a text: {@code span} gives way to {@code replacement}. Either may be empty. */
public record Edit(Span span, String replacement) {
  /** Applies edits that are in source order and do not overlap. */
  public static String apply(String text, List<Edit> edits) {
    StringBuilder edited = new StringBuilder();
    int copied = 0;
    for (Edit edit : edits) {
      edited.append(text, copied, edit.span.start()).append(edit.replacement);
      copied = edit.span.end();
    }
    return edited.append(text, copied, text.length()).toString();
  }
}
