package org.minitri.grammar.internal.reading.markup;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.internal.reader.TextCursor;
import org.minitri.source.Span;

/** A text that was rewritten from another, and knows where each of its parts came from. */
public final class MappedText {
  /** A stretch of this text, and the stretch of the earlier text that it replaces. */
  private record Replacement(Span now, Span before) {}

  private final String text;
  private final @Nullable MappedText earlier;
  private final NavigableMap<Integer, Replacement> replacements = new TreeMap<>();

  public MappedText(String text) {
    this.text = text;
    earlier = null;
  }

  private MappedText(
      MappedText earlier, Pattern pattern, Function<? super Matcher, String> rewrite) {
    this.earlier = earlier;
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Matcher match = pattern.matcher(earlier.text); match.find(); copied = match.end()) {
      int start = result.append(earlier.text, copied, match.start()).length();
      String replacement = rewrite.apply(match);
      result.append(replacement);
      int kept = match.group().indexOf(replacement);
      if (kept < 0 || replacement.isEmpty()) {
        replacements.put(
            start, new Replacement(new Span(start, result.length()), TextCursor.span(match)));
      } else if (!replacement.equals(match.group())) { // Only what stood around it is gone.
        int end = result.length();
        replacements.put(
            start,
            new Replacement(new Span(start, start), new Span(match.start(), match.start() + kept)));
        replacements.put(
            end, new Replacement(new Span(end, end), new Span(match.end(), match.end())));
      }
    }
    text = result.append(earlier.text, copied, earlier.text.length()).toString();
  }

  public String text() {
    return text;
  }

  public MappedText replace(Pattern pattern, Function<? super Matcher, String> rewrite) {
    MappedText result = new MappedText(this, pattern, rewrite);
    return result.replacements.isEmpty() ? this : result;
  }

  /** Returns the place in the first text of a place in this one. */
  public Span original(Span span) {
    if (earlier == null) {
      return span;
    }
    int start = before(span.start()).start();
    return earlier.original(
        new Span(start, span.length() == 0 ? start : before(span.end() - 1).end()));
  }

  /** Returns where one character came from. */
  private Span before(int offset) {
    Map.Entry<Integer, Replacement> entry = replacements.floorEntry(offset);
    if (entry == null) {
      return new Span(offset, offset + 1);
    }
    Replacement last = entry.getValue();
    int past = offset - last.now.end();
    return past < 0
        ? last.before
        : new Span(last.before.end() + past, last.before.end() + past + 1);
  }
}
