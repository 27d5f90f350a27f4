package org.minitri.cli.programs;

import org.jspecify.annotations.Nullable;
import org.minitri.scanner.Language;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.Tokens;
import org.minitri.source.Source;
import picocli.CommandLine.Option;

/** The option that overrides what a file's name says of its language. */
public final class LanguageOption {
  public enum Name {
    MINI(Language.MINI_TRIANGLE),
    TRIANGLE(Language.TRIANGLE);

    public final Language language;

    Name(Language language) {
      this.language = language;
    }
  }

  @Option(
      names = "--lang",
      paramLabel = "mini|triangle",
      description = "The language (default: mini, or triangle for a .tri file).")
  public @Nullable Name name;

  public Language of(Source source) {
    return name == null ? Language.ofFile(source.name()) : name.language;
  }

  /** Returns the choice of a command that has no file to go by. */
  public Name orMini() {
    return name == null ? Name.MINI : name;
  }

  public Tokens scan(Source source) {
    return Scanner.scan(source, of(source));
  }
}
