package org.minitri.grammar.internal.reading.plain;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Finds a column of braces to the right of the rules, with their lookahead sets or semantic rules.
 * Loops may be lined up like that too, but no loop follows an ε.
 */
final class MarginNotes {
  private static final String NOTE_APART = "(?:\\t|\\h\\h)\\h{0,99}+(\\{.{0,999}})\\h*+$";
  private static final String LAST_BRACES = "\\h(\\{[^{}\\r\\n]{0,999}+})\\h*+$";

  private MarginNotes() {}

  /** Returns the places at which such notes start. Each runs to the end of its line. */
  static Set<Integer> starts(String text) {
    if (!text.contains("  {") && !text.contains("\t{") && !text.contains("\t {")) {
      return Set.of();
    }
    List<MatchResult> apart = afterWord(NOTE_APART, text);
    if (apart.stream().noneMatch(note -> EmptyWords.isWordForEmpty(note.group(1)))) {
      return Set.of();
    }
    Set<Integer> starts = new HashSet<>();
    apart.forEach(note -> starts.add(note.start(2)));
    long rules =
        text.lines().filter(line -> RuleHeads.HEAD.matcher(line.strip()).lookingAt()).count();
    // Where nearly every rule has a note, a long rule leaves no gap before its own.
    if (4L * apart.size() >= 3 * rules) {
      afterWord(LAST_BRACES, text).forEach(note -> starts.add(note.start(2)));
    }
    return starts;
  }

  private static List<MatchResult> afterWord(String note, String text) {
    return Pattern.compile("(?m)(?<!\\S)(\\S{1,80}+)(?<![-=]>|[=:|→])" + note)
        .matcher(text)
        .results()
        .toList();
  }
}
