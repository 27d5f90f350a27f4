package org.minitri.cli.programs;

import org.minitri.cli.shared.Converters;
import org.minitri.parser.Parser;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.parser.internal.TreeParser;
import org.minitri.repair.AdvisingParser;
import org.minitri.repair.RepairingParser;
import org.minitri.repair.internal.Repairer;

/** The values of {@code --recovery}. */
public enum Recovery {
  REPAIR,
  SYNC,
  NONE;

  @Override
  public String toString() {
    return Converters.word(this);
  }

  public Parser applyTo(Parser parser) {
    if (this == REPAIR) {
      return new RepairingParser(parser);
    }
    return this == SYNC ? parser : parser.withoutRecovery();
  }

  public TreeParser applyTo(LoadedLanguage language) {
    if (this == REPAIR) {
      return Repairer.of(language);
    }
    return this == SYNC ? language.parser() : language.parser().withoutRecovery();
  }

  /** Returns the parser whose errors users see; {@code builtIn} serves if no language is loaded. */
  TreeParser parserOf(LanguageOption language, Parser builtIn) {
    LoadedLanguage loaded = language.loaded();
    return loaded == null ? TreeParser.of(new AdvisingParser(applyTo(builtIn))) : applyTo(loaded);
  }
}
