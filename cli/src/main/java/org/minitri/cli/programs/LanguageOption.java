package org.minitri.cli.programs;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.DiagnosticOptions;
import org.minitri.cli.shared.Failure;
import org.minitri.parser.generated.LanguageFileException;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.scanner.Language;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.source.Source;
import picocli.CommandLine.Option;

/** The options that override what a file's name says of its language. */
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

  @Option(
      names = "--grammar",
      paramLabel = "FILE",
      description = "Your own language, from its language file, in place of --lang.")
  public @Nullable Path grammar;

  private @Nullable LoadedLanguage loaded;

  /** Loads the language file, if one is named, and reports its mistakes. A command starts here. */
  public void load(Console console, DiagnosticOptions diagnostics) {
    if (grammar == null) {
      return;
    }
    if (name != null) {
      throw new Failure("--grammar and --lang both name the language; give one of them");
    }
    if (Console.isStandardStream(grammar)) {
      throw new Failure("--grammar needs a file, since standard input is for the program");
    }
    Source file = console.read(grammar);
    try {
      loaded = LoadedLanguage.load(file);
      diagnostics.report(console, file, loaded.warnings());
    } catch (LanguageFileException e) {
      diagnostics.report(console, file, e.diagnostics());
      throw new Failure("cannot use the language file " + grammar + " until it is corrected");
    }
  }

  /** Returns what {@link #load} found, or null if the language is a built-in one. */
  public @Nullable LoadedLanguage loaded() {
    return loaded;
  }

  /** Returns the endings of the files that a folder is searched for. */
  public List<String> extensions() {
    List<String> own = loaded == null ? List.of() : loaded.definition().extensions();
    return own.isEmpty()
        ? List.of(Language.MINI_TRIANGLE.extension(), Language.TRIANGLE.extension())
        : own;
  }

  /** Returns the built-in language of a program. */
  public Language of(Source source) {
    return name == null ? Language.ofFile(source.name()) : name.language;
  }

  /** Returns the choice of a command that has no file to go by. */
  public Name orMini() {
    return name == null ? Name.MINI : name;
  }

  public TokenSequence scan(Source source) {
    return loaded == null
        ? Scanner.scan(source, of(source))
        : loaded.definition().vocabulary().scan(source);
  }
}
