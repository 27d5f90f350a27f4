package org.minitri.repair;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.minitri.scanner.Language;
import org.minitri.source.Span;

/**
 * A way of writing that comes from another language. It is found by its text, and tried like any
 * other repair, so it is reported only where reading it that way lets the parse go on.
 *
 * @param pattern its text, from the start of a token or of a comment
 * @param readings the ways to read it, as program text in which {@code HOLE} is an unknown name
 * @param fix what replaces its text, or {@link #AS_READ} or {@link #BY_HAND}
 */
record ForeignSyntax(
    String code,
    Pattern pattern,
    List<String> readings,
    String fix,
    String message,
    String help,
    int cost,
    @Nullable Language only) {
  static final String HOLE = "HOLE";
  static final String AS_READ = "(as read)";
  static final String BY_HAND = "(by hand)";

  /** A habit at one place, with the groups of its pattern filled into its texts. */
  record Match(ForeignSyntax habit, Span span, String message, String help, Optional<String> fix) {}

  /**
   * Starts a habit. In each of its texts, {@code $0} is what was matched and {@code $1} a group.
   */
  static ForeignSyntax of(String code, String pattern, String... readings) {
    return new ForeignSyntax(
        code,
        Pattern.compile(pattern),
        List.of(readings),
        BY_HAND,
        "",
        "",
        MistakeCosts.LEAST,
        null);
  }

  ForeignSyntax says(String message, String help) {
    return new ForeignSyntax(code, pattern, readings, fix, message, help, cost, only);
  }

  ForeignSyntax fixedBy(String fix) {
    return new ForeignSyntax(code, pattern, readings, fix, message, help, cost, only);
  }

  ForeignSyntax costing(int cost) {
    return new ForeignSyntax(code, pattern, readings, fix, message, help, cost, only);
  }

  ForeignSyntax onlyIn(Language only) {
    return new ForeignSyntax(code, pattern, readings, fix, message, help, cost, only);
  }

  Match at(MatchResult found, String reading) {
    Optional<String> fixed =
        fix.equals(BY_HAND)
            ? Optional.empty()
            : Optional.of(fill(fix.equals(AS_READ) ? reading : fix, found));
    return new Match(
        this, new Span(found.start(), found.end()), fill(message, found), fill(help, found), fixed);
  }

  static String fill(String template, MatchResult found) {
    StringBuilder filled = new StringBuilder();
    for (int i = 0; i < template.length(); i++) {
      if (template.charAt(i) == '$') {
        filled.append(Objects.requireNonNullElse(found.group(template.charAt(++i) - '0'), ""));
      } else {
        filled.append(template.charAt(i));
      }
    }
    return filled.toString();
  }
}
