package org.minitri.cli.differential;

import static java.util.Objects.requireNonNull;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.programs.ParserOption;
import org.minitri.cli.programs.Recovery;
import org.minitri.cli.programs.RecoveryOption;
import org.minitri.cli.shared.Columns;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.Failure;
import org.minitri.cli.shared.TimeoutOption;
import org.minitri.differential.Difference;
import org.minitri.differential.Oracle;
import org.minitri.differential.internal.generation.LanguageUnderTest;
import org.minitri.differential.internal.generation.ProgramGenerator;
import org.minitri.differential.internal.process.CommandWords;
import org.minitri.parser.Parser;
import org.minitri.parser.generated.TableParser;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.source.Source;
import org.minitri.source.internal.Characters;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which two parsers {@code diff} and {@code fuzz} compare. */
final class ComparedParsers {
  /** How many small valid programs a command must reject, to seem to reject everything. */
  private static final int PROBES = 8;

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

  Oracle oracle() {
    if (against != null) {
      return Oracle.against(
          recovery.value.applyTo(parser.create()), words(against), timeout.value(), verdictOnly);
    }
    if (verdictOnly) {
      throw new Failure("--verdict-only needs --against COMMAND");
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

  /** Returns those of these options that are not at their defaults, as a shell reads them. */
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

  private static List<String> words(String command) {
    return CommandWords.of(command)
        .orElseThrow(() -> new Failure("--against needs a command, with every quote closed"));
  }

  /**
   * A command that is mistyped, or lacks a file of its own, agrees on every erroneous program. So
   * this tries it on some of the smallest valid ones.
   */
  void warnIfAllIsRejected(
      LanguageUnderTest language, Function<Source, Optional<Difference>> oracle, Console console) {
    List<Difference> rejections = new ArrayList<>();
    for (String program :
        ProgramGenerator.smallPrograms(language).stream().limit(PROBES).toList()) {
      Optional<Difference> difference = oracle.apply(Source.of("", program + "\n"));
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
