package org.minitri.lab.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.minitri.scanner.Language;

/** An assignment: what the student writes, and for which language. */
public record Lab(Kind kind, LabLanguage language) {
  /** What the student writes. */
  public enum Kind {
    PARSER,
    RECOVERY,
    EXTENSION;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public Lab(Kind kind, Language language) {
    this(kind, new BuiltInLabLanguage(language));
  }

  /** Returns a lab, if there is one of that kind for that language. */
  public static Lab of(Kind kind, LabLanguage language) throws LabException {
    boolean builtIn = language instanceof BuiltInLabLanguage;
    if (kind == Kind.RECOVERY && !builtIn) {
      throw new LabException("the recovery lab is for --lang mini or triangle, not for --grammar");
    }
    if (kind == Kind.EXTENSION && builtIn) {
      throw new LabException(
          "the extension lab needs --grammar, with a file that extends a language");
    }
    if (kind == Kind.EXTENSION && language instanceof LoadedLabLanguage dialect) {
      dialect.base();
    }
    return new Lab(kind, language);
  }

  /** Returns a name such as {@code parser-mini}. */
  public String id() {
    return kind + "-" + language.word();
  }

  @Override
  public String toString() {
    return "the " + kind + " lab for " + language;
  }

  /** Returns the labs that need no language file. */
  public static List<Lab> builtIn() {
    return Stream.of(Kind.PARSER, Kind.RECOVERY)
        .flatMap(kind -> Stream.of(Language.values()).map(language -> new Lab(kind, language)))
        .toList();
  }
}
