package org.minitri.cli.differential;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.programs.LanguageOption;
import org.minitri.cli.programs.ParserOption;
import org.minitri.cli.programs.Recovery;
import org.minitri.cli.programs.RecoveryOption;
import org.minitri.cli.shared.Columns;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.Converters;
import org.minitri.cli.shared.DiagnosticOptions;
import org.minitri.cli.shared.Failure;
import org.minitri.cli.shared.TimeoutOption;
import org.minitri.differential.Difference;
import org.minitri.differential.LanguageOracle;
import org.minitri.differential.Oracle;
import org.minitri.differential.internal.generation.ProgramGenerator;
import org.minitri.differential.internal.process.CommandWords;
import org.minitri.parser.Parser;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.parser.generated.TableParser;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.scanner.Language;
import org.minitri.source.Source;
import org.minitri.source.internal.Characters;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The options that say which two parsers {@code diff} and {@code fuzz} compare, and in what
 * language.
 */
final class ComparedParsers {
  /** How many small valid programs a command must reject, to seem to reject everything. */
  private static final int PROBES = 8;

  @Mixin LanguageOption language = new LanguageOption();

  @Option(
      names = "--against",
      paramLabel = "COMMAND",
      description =
          "Compare the one that --parser names with another parser. That gets a file's path as its last argument, accepts by exiting 0 and printing the text dump, and rejects by any other status.")
  @Nullable String against;

  @Option(names = "--verdict-only", description = "With --against: ignore what it prints.")
  boolean verdictOnly;

  @Mixin TimeoutOption timeout = new TimeoutOption(10);

  @Mixin ParserOption parser = new ParserOption();

  @Mixin RecoveryOption recovery = new RecoveryOption(Recovery.SYNC);

  /** The parser that is compared with the table-driven one. Tests plant a faulty one here. */
  Parser handwritten = new HandwrittenParser();

  /** Refuses options that do not go together, and loads the language file if there is one. */
  void load(Console console) {
    if (against == null && verdictOnly) {
      throw new Failure("--verdict-only needs --against COMMAND");
    }
    if (against == null && language.grammar != null) {
      throw new Failure(
          "--grammar needs --against COMMAND: minitri has only one parser for a language file");
    }
    parser.checkFor(language);
    language.load(console, new DiagnosticOptions());
  }

  /** Returns the oracle for the language file, or if there is none, for a built-in language. */
  LanguageOracle oracle(Language builtIn) {
    LoadedLanguage loaded = language.loaded();
    if (loaded != null) {
      return LanguageOracle.against(
          loaded, recovery.value.applyTo(loaded), words(), timeout.value(), verdictOnly);
    }
    return LanguageOracle.of(builtIn, ofBuiltInLanguages(), new TableParser());
  }

  private Oracle ofBuiltInLanguages() {
    if (against != null) {
      return Oracle.against(
          recovery.value.applyTo(parser.create()), words(), timeout.value(), verdictOnly);
    }
    return Oracle.of(
        leftName(),
        recovery.value.applyTo(handwritten),
        rightName(),
        recovery.value.applyTo(new TableParser()));
  }

  /** Returns a difference as lines: what and where, then each parser's side. */
  String describe(Difference difference) {
    int width = Math.max(leftName().length(), rightName().length()) + 2;
    return difference.kind().description()
        + (difference.where().isEmpty() ? "" : " at " + difference.where())
        + "\n"
        + "  "
        + Columns.pad(leftName() + ":", width)
        + Characters.escape(difference.left())
        + "\n"
        + "  "
        + Columns.pad(rightName() + ":", width)
        + Characters.escape(difference.right())
        + "\n";
  }

  private String leftName() {
    return against == null ? "hand" : "minitri";
  }

  private String rightName() {
    return against == null ? "table" : "command";
  }

  /** Returns the option that names the language, as a shell reads it. */
  String languageArgument() {
    return language.grammar == null
        ? "--lang " + Converters.word(language.orMini())
        : "--grammar " + quote(language.grammar.toString());
  }

  /** Returns those of the other options that are not at their defaults, as a shell reads them. */
  String asArguments() {
    return (against == null ? "" : " --against " + quote(against))
        + (verdictOnly ? " --verdict-only" : "")
        + (timeout.seconds == 10 ? "" : " --timeout " + timeout.seconds)
        + (parser.name == ParserOption.Name.TABLE ? " --parser table" : "")
        + (recovery.value == Recovery.SYNC ? "" : " --recovery " + recovery.value);
  }

  private static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  Failure cannotStart(UncheckedIOException e) {
    Throwable cause = requireNonNull(e.getCause());
    String reason = Objects.requireNonNullElse(cause.getCause(), cause).getMessage();
    return new Failure(
        "cannot start "
            + quote(String.valueOf(against))
            + ": "
            + String.valueOf(reason).replaceFirst(".*error[=:] ?\\d+,? *", "").strip());
  }

  private List<String> words() {
    return CommandWords.of(requireNonNull(against))
        .orElseThrow(() -> new Failure("--against needs a command, with every quote closed"));
  }

  /**
   * A command that is mistyped, or lacks a file of its own, agrees on every erroneous program. So
   * this tries it on some of the smallest valid ones.
   */
  void warnIfAllIsRejected(LanguageOracle oracle, Console console) {
    List<Difference> rejections = new ArrayList<>();
    for (String program :
        ProgramGenerator.smallPrograms(oracle.language()).stream().limit(PROBES).toList()) {
      Optional<Difference> difference = oracle.check(Source.of("", program + "\n"));
      if (difference.isEmpty() || !isRejectionOfValid(difference.get())) {
        return;
      }
      rejections.add(difference.get());
    }
    if (!rejections.isEmpty()) {
      console.complain(
          "warning: the command seems to reject everything, so its agreeing on an erroneous program"
              + " means nothing. Given the smallest valid one, it "
              + rejections.get(0).right());
    }
  }

  static boolean isRejectionOfValid(Difference difference) {
    return difference.kind() == Difference.Kind.VERDICT && difference.left().equals("accepts");
  }
}
