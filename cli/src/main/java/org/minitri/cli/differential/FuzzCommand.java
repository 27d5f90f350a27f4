package org.minitri.cli.differential;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.programs.LanguageOption;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.Converters;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.OutputFile;
import org.minitri.cli.shared.Progress;
import org.minitri.cli.shared.SeedOption;
import org.minitri.cli.shared.Subcommand;
import org.minitri.differential.Finding;
import org.minitri.differential.FuzzReport;
import org.minitri.differential.Fuzzer;
import org.minitri.parser.generated.TableParser;
import org.minitri.source.internal.Characters;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code minitri fuzz}. */
@Command(
    name = "fuzz",
    description = "Compare both parsers on generated programs, valid and broken.",
    footer = {
      "%nExamples:",
      "  minitri fuzz --lang triangle --count 100000",
      "  minitri fuzz --against \"python3 myparser.py\" --verdict-only"
    })
public final class FuzzCommand implements Subcommand {
  @Mixin SeedOption seed = new SeedOption();

  @Option(
      names = "--count",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "The number of cases (default: 10000, or 300 with --against).")
  @Nullable Integer count;

  @Mixin LanguageOption language = new LanguageOption();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where to save a failing program (default: fuzz-findings).")
  Path output = Path.of("fuzz-findings");

  @Mixin ComparedParsers parsers = new ComparedParsers();

  @Override
  public int run(Console console) throws IOException {
    FuzzReport report = fuzz(console);
    if (report.finding().isPresent()) {
      show(report.finding().get(), console);
    }
    console.println(
        String.format(
            Locale.ROOT,
            "%d %s with seed %d (%d valid, %d invalid), %s",
            report.cases(),
            report.cases() == 1 ? "case" : "cases",
            seed.value(),
            report.valid(),
            report.cases() - report.valid(),
            report.finding().isPresent() ? "1 difference" : "0 differences"));
    console.print(
        report.finding().isPresent()
            ? report.coverage() + "\n"
            : DiffCommand.describe(report.coverage()));
    return report.finding().isPresent() ? ExitStatus.FAULTY_INPUT : ExitStatus.OK;
  }

  private FuzzReport fuzz(Console console) {
    int cases = Objects.requireNonNullElse(count, parsers.against == null ? 10_000 : 300);
    Fuzzer fuzzer =
        new Fuzzer(new TableParser(), parsers.oracle()).timeout(parsers.timeout.value());
    try (Progress progress = new Progress(console, "fuzz", cases)) {
      return fuzzer
          .onProgress(progress::stepTo)
          .run(language.orMini().language, seed.value(), cases);
    } catch (UncheckedIOException e) {
      throw parsers.cannotStart(e);
    }
  }

  private void show(Finding finding, Console console) throws IOException {
    console.print("case " + finding.number() + ": " + parsers.describe(finding.difference()));
    console.println("\nThe smallest such program found:\n");
    console.println(
        (finding.program().isEmpty() ? "(the empty file)" : finding.program())
            .lines()
            .map(line -> "  " + Characters.escape(line) + "\n")
            .collect(joining()));
    console.print(finding.results().isEmpty() ? "" : finding.results() + "\n");
    console.println(
        "To repeat: minitri fuzz --lang "
            + Converters.word(language.orMini())
            + " --seed "
            + seed.value()
            + " --count "
            + finding.number()
            + parsers.asArguments());

    // The name tells programs apart, so a finding never replaces a different one.
    String name =
        "seed"
            + seed.value()
            + "-case"
            + finding.number()
            + "-"
            + Integer.toHexString(finding.program().hashCode());
    Path file = output.resolve(name + language.orMini().language.extension());
    OutputFile.write(file, out -> out.write(finding.program().getBytes(UTF_8)));
    console.println("Saved as " + file);
  }
}
