package org.minitri.differential;

import java.util.Optional;
import org.minitri.differential.internal.generation.BuiltInLanguage;
import org.minitri.parser.Parser;
import org.minitri.parser.internal.TreeParser;
import org.minitri.scanner.Language;
import org.minitri.source.Source;

/** The oracle for someone else's parser of a built-in language, which is run as a command. */
record CommandOracle(Parser reference, ParserCommand command) implements Oracle {
  @Override
  public Optional<Difference> check(Source source, Language language) {
    return in(language).check(source);
  }

  @Override
  public String show(Source source, Language language) {
    return in(language).show(source);
  }

  private AnswerCheck in(Language language) {
    return command.checkAgainst(TreeParser.of(reference), BuiltInLanguage.of(language));
  }
}
