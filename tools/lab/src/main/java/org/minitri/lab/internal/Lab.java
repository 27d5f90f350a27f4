package org.minitri.lab.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.minitri.scanner.Language;

/** An assignment: what the student writes, and for which language. */
public record Lab(Kind kind, Language language) {
  /** What the student writes. */
  public enum Kind {
    PARSER,
    RECOVERY;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns the language as {@code --lang} spells it. */
  public String languageWord() {
    return language == Language.TRIANGLE ? "triangle" : "mini";
  }

  /** Returns the name of the class that has the rule methods. */
  public String rulesClass() {
    return language == Language.TRIANGLE ? "TriangleParser" : "MiniTriangleParser";
  }

  /** Returns a name such as {@code parser-mini}. */
  public String id() {
    return kind + "-" + languageWord();
  }

  @Override
  public String toString() {
    return "the " + kind + " lab for " + language;
  }

  public static List<Lab> all() {
    return Stream.of(Kind.values())
        .flatMap(kind -> Stream.of(Language.values()).map(language -> new Lab(kind, language)))
        .toList();
  }
}
