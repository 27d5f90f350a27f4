package org.minitri.cli.lab;

import java.util.Optional;
import org.minitri.cli.programs.LanguageOption;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.DiagnosticOptions;
import org.minitri.lab.internal.BuiltInLabLanguage;
import org.minitri.lab.internal.LabLanguage;
import org.minitri.lab.internal.LoadedLabLanguage;
import org.minitri.parser.generated.LoadedLanguage;

/** Turns {@code --lang} or {@code --grammar} into the language of a lab. */
final class LabLanguages {
  private LabLanguages() {}

  /** Returns nothing if neither option is given. */
  static Optional<LabLanguage> chosenBy(LanguageOption option, Console console) {
    option.load(console, new DiagnosticOptions());
    LoadedLanguage loaded = option.loaded();
    return loaded == null
        ? Optional.ofNullable(option.name).map(name -> new BuiltInLabLanguage(name.language))
        : Optional.of(new LoadedLabLanguage(loaded));
  }
}
