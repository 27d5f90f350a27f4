package org.minitri.cli;

import org.jspecify.annotations.Nullable;
import org.minitri.scanner.Language;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.Tokens;
import org.minitri.source.Source;
import picocli.CommandLine.Option;

/** The option that overrides what a file's name says of its language. */
final class LanguageOption {
  enum Name {
    MINI(Language.MINI_TRIANGLE),
    TRIANGLE(Language.TRIANGLE);

    final Language language;

    Name(Language language) {
      this.language = language;
    }
  }

  @Option(
      names = "--lang",
      paramLabel = "mini|triangle",
      description = "The language (default: triangle for a .tri file, otherwise mini).")
  @Nullable Name name;

  Language of(Source source) {
    return name == null ? Language.ofFile(source.name()) : name.language;
  }

  Tokens scan(Source source) {
    return Scanner.scan(source, of(source));
  }
}
