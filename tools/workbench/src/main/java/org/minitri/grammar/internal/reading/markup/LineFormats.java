package org.minitri.grammar.internal.reading.markup;

import static java.util.stream.Collectors.toSet;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.minitri.grammar.internal.reader.TextCursor;
import org.minitri.grammar.internal.reading.log.ReadingLog;

/**
 * Rewrites the input files of students' own tools, where each line has a mark or lacks its arrow.
 */
public final class LineFormats {
  private static final String HEAD = "(?:<[^<>\\r\\n]{1,80}+>|\\p{L}[\\w'-]*+)";
  private static final String ARROW = "\\h*+(?:::?=|=|[-=]++>|→)";
  private static final String MORE_OF_HEAD = "(?:(?: \\p{L}++){1,3}+(?=\\h*+(?:::=|->|→)))?";
  private static final String MARKED_RULE =
      "(?m)^\\h*+(?:#|//)\\h*+(?=" + HEAD + MORE_OF_HEAD + ARROW + "|\\|)";
  private static final String BLOCK_COMMENT_MARK = "(?m)\\A\\s*+/\\*++|\\*/|^\\h*+\\*(?!/)";
  private static final String DASHED_RULE = "(?m)^(\\p{Lu}'?|" + HEAD + "(?=\\h))\\h*+-";
  private static final String FIRST_WORD = "(?m)^(" + HEAD + ")(?:\\h++(?=\\S)|\\h*+$)";

  /** Fewer lines than these are too few to show a format. */
  private static final int MIN_RULES = 3;

  private LineFormats() {}

  /** A quick look, which spares other texts the patterns. */
  public static boolean mayApply(String text) {
    return isOneComment(text) || hasNoPlainRule(text);
  }

  private static boolean isOneComment(String text) {
    String content = text.strip();
    return content.startsWith("/*") && content.indexOf("*/", 2) == content.length() - 2;
  }

  private static boolean hasNoPlainRule(String text) {
    for (TextCursor lines = new TextCursor(text); lines.skipBlanks(); lines.skipLine()) {
      String line = lines.restOfLine();
      if ("#/".indexOf(line.charAt(0)) < 0
          && (line.contains("->") || line.contains("::=") || line.contains("→"))) {
        return false;
      }
    }
    return true;
  }

  public static MappedText remove(MappedText text, ReadingLog log) {
    if (isOneComment(text.text())) {
      log.note("The whole file is one comment, so its marks are ignored.");
      return text.replace(Pattern.compile(BLOCK_COMMENT_MARK), mark -> "");
    }
    if (!hasNoPlainRule(text.text())) {
      return text;
    }
    long rules =
        Pattern.compile(
                "(?m)^[^#/\\p{L}<\\r\\n]{0,20}+"
                    + HEAD
                    + "(?:"
                    + ARROW
                    + "|\\s{0,20}+[:\\p{Sm}\\p{So}&&[^+|~<>]])")
            .matcher(text.text())
            .results()
            .count();
    if (rules == 0
        && Pattern.compile(MARKED_RULE).matcher(text.text()).results().count() >= MIN_RULES) {
      log.note("Every rule stands behind a comment mark, so those marks are ignored.");
      return text.replace(Pattern.compile(MARKED_RULE), mark -> "");
    }
    long lines = text.text().lines().filter(line -> !line.isBlank()).count();
    if (rules == 0
        && Pattern.compile(DASHED_RULE).matcher(text.text()).results().count() == lines) {
      log.note("The - after each head is read as its arrow.");
      return text.replace(Pattern.compile(DASHED_RULE), head -> head.group(1) + " → ");
    }
    if (5 * rules < lines && lines >= MIN_RULES && startWithHeads(text.text(), lines)) {
      log.note("The rules have no arrows, so the first word of each line is read as its head.");
      return text.replace(Pattern.compile(FIRST_WORD), word -> word.group(1) + " → ");
    }
    return text;
  }

  /** Says whether nearly every line starts with a word that also stands later in some line. */
  private static boolean startWithHeads(String text, long lines) {
    Set<String> later =
        text.lines().flatMap(line -> Stream.of(line.split("\\h+")).skip(1)).collect(toSet());
    return 10
            * Pattern.compile(FIRST_WORD)
                .matcher(text)
                .results()
                .filter(word -> later.contains(word.group(1)))
                .count()
        >= 7 * lines;
  }
}
