package org.minitri.differential.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the line in which someone else's parser says what is wrong. It may stand on either stream,
 * among banners, source lines, half a tree or a stack trace.
 */
public final class ParserMessage {
  private static final int LONGEST = 300;
  private static final Pattern COMPLAINT =
      Pattern.compile(
          "(?i)(error|exception|expect(ed|ing)?)\\b|\\b(can ?not|can't|illegal|invalid|unknown|not found|no such)\\b");
  private static final Pattern NOISE =
      Pattern.compile(
          "\\s+(at |\\.\\.\\. \\d+ more).*|(NOTE: )?Picked up .*|Traceback \\(.*|[^\\p{L}\\p{N}]*");

  private ParserMessage() {}

  /** Returns the complaint; or else the last line, where most languages name the cause; or "". */
  public static String of(String out, String err) {
    return complaint(out, err).or(() -> last(err)).or(() -> last(out)).orElse("");
  }

  /** Returns the first line that reads like an error message. An indented one is quoted code. */
  public static Optional<String> complaint(String out, String err) {
    return Stream.concat(lines(err), lines(out))
        .filter(line -> !Character.isWhitespace(line.charAt(0)) && COMPLAINT.matcher(line).find())
        .findFirst();
  }

  private static Optional<String> last(String text) {
    List<String> lines = lines(text).toList();
    return lines.isEmpty() ? Optional.empty() : Optional.of(lines.get(lines.size() - 1).strip());
  }

  private static Stream<String> lines(String text) {
    return text.lines()
        .map(line -> line.substring(0, Math.min(line.length(), LONGEST)))
        .map(line -> line.replaceAll("\\e\\[[0-9;]*m", "").stripTrailing()) // Colours
        .filter(line -> !NOISE.matcher(line).matches());
  }
}
