package org.minitri.cli.programs;

import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.Failure;
import org.minitri.parser.Parser;
import org.minitri.parser.generated.TableParser;
import org.minitri.parser.handwritten.HandwrittenParser;
import picocli.CommandLine.Option;

/** Which of the two parsers a command runs. */
public final class ParserOption {
  public enum Name {
    HAND,
    TABLE
  }

  @Option(
      names = "--parser",
      paramLabel = "hand|table",
      description = "Recursive descent (the default), or the table-driven LL(1) parser.")
  public @Nullable Name name;

  public Parser create() {
    return name == Name.TABLE ? new TableParser() : new HandwrittenParser();
  }

  /** Refuses a choice that the language rules out. */
  public void checkFor(LanguageOption language) {
    if (name == Name.HAND && language.grammar != null) {
      throw new Failure(
          "--parser hand cannot go with --grammar: the hand-written parser knows only the built-in languages");
    }
  }
}
