package org.minitri.lab.internal.changes;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.lab.internal.LoadedLabLanguage;

/** The directives that bear on which programs are valid, and on their trees. */
public final class TreeDirectives {
  private static final Map<String, String> MEANINGS =
      Map.of(
          "start", "A whole program is a phrase of this rule: ",
          "sequence",
              "A node of such a kind is left out if it has only one child, which takes its place: ",
          "suffix",
              "The labels of such a rule also take what the rule that uses it has read before: ",
          "prefer", "Where the next token would fit two ways, the parser takes this one: ");

  private TreeDirectives() {}

  static List<WrittenDirective> of(LoadedLabLanguage language) {
    return language.definition().merged().written().directives().stream()
        .filter(line -> MEANINGS.containsKey(line.name()))
        .toList();
  }

  /** Says what each of a language's directives means, as a list in Markdown. */
  public static String explain(LoadedLabLanguage language) {
    return explain(of(language));
  }

  static String explain(List<WrittenDirective> lines) {
    StringBuilder text = new StringBuilder();
    for (WrittenDirective line : lines) {
      String words = line.words().stream().map(Lexeme::text).collect(Collectors.joining(" "));
      text.append("- ")
          .append(MEANINGS.get(line.name()))
          .append(Markdown.code(words))
          .append(".\n");
    }
    return lines.isEmpty() ? "" : text + "\n";
  }
}
