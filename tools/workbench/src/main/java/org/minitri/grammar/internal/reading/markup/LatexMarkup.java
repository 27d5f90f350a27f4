package org.minitri.grammar.internal.reading.markup;

import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.minitri.grammar.internal.reading.log.ReadingLog;

/** Turns a grammar that is typed in LaTeX into plain text. */
public final class LatexMarkup {
  private static final String ARROW =
      "\\\\(?:(?:[lL]ong)?[rR]ightarrow|to|mapsto|[cC]oloneqq)(?![a-zA-Z])";
  private static final Pattern SIGN_OF_LATEX = Pattern.compile(ARROW + "|\\\\mid(?![a-zA-Z])");
  private static final Pattern PADDED_EPSILON =
      Pattern.compile("\\$\\h*+(\\\\(?:var)?epsilon|\\\\lambda)\\h*+\\$");
  private static final Pattern COMMAND =
      Pattern.compile(
          "("
              + ARROW
              + ")"
              + "|\\\\(?:text(?:tt|bf)|math(?:tt|bf))\\{((?:\\\\.|[^{}\\r\\n]){0,99}+)}"
              + "|\\\\(?:text|math|emph)[a-z]*+\\{([^{}\\r\\n]{0,99}+)}"
              + "|\\\\langle\\h*+|\\h?\\\\rangle|\\\\(?:begin|end)(?:\\{[^{}\\r\\n]*+})++"
              + "|\\\\([a-zA-Z]++|.)|\\^\\{?([*+])}?|_\\{(\\w++)}|[&~]|\\$++");
  private static final Map<String, String> SYMBOLS =
      Map.ofEntries(
          Map.entry("mid", " | "),
          Map.entry("vert", " | "),
          Map.entry("epsilon", " ε "),
          Map.entry("varepsilon", " ε "),
          Map.entry("lambda", " λ "),
          Map.entry("ldots", "..."),
          Map.entry("dots", "..."),
          Map.entry("cdots", "..."),
          Map.entry("prime", "'"),
          Map.entry("times", "×"),
          Map.entry("ast", "*"),
          Map.entry("quad", " "),
          Map.entry("qquad", " "));

  private LatexMarkup() {}

  public static MappedText remove(MappedText text, ReadingLog log) {
    MappedText unpadded = text.replace(PADDED_EPSILON, match -> match.group(1));
    if (!SIGN_OF_LATEX.matcher(text.text()).find()) {
      return unpadded;
    }
    log.note("LaTeX commands are read as the signs that they stand for.");
    return unpadded.replace(COMMAND, LatexMarkup::plain);
  }

  private static String plain(MatchResult match) {
    String command = match.group();
    if (match.group(1) != null) {
      return " → ";
    } else if (match.group(2) != null) {
      return MarkdownMarkup.asTerminals(match.group(2).replaceAll("\\\\(\\W|_)", "$1"));
    } else if (match.group(3) != null) {
      return match.group(3).replace("\\_", "_");
    } else if (match.group(4) != null) {
      String name = match.group(4);
      return SYMBOLS.getOrDefault(
          name, name.matches("[\\\\ ,;!]") ? " " : name.matches("\\W|_") ? name : command);
    } else if (match.group(5) != null || match.group(6) != null) {
      return command.replaceAll("[{}^]", "");
    }
    return command.contains("langle")
        ? "<"
        : command.contains("rangle") ? ">" : command.startsWith("$") ? "" : " ";
  }
}
