package org.minitri.cli.differential;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.Converters;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.Failure;
import org.minitri.cli.shared.OutputFile;
import org.minitri.cli.shared.Progress;
import org.minitri.cli.shared.SeedOption;
import org.minitri.cli.shared.Subcommand;
import org.minitri.differential.Difference;
import org.minitri.differential.Finding;
import org.minitri.differential.FuzzReport;
import org.minitri.differential.LanguageOracle;
import org.minitri.differential.internal.generation.ProgramGenerator.NoProgramException;
import org.minitri.grammar.internal.wording.Wording;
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
      "  minitri fuzz --against \"python3 myparser.py\" --verdict-only",
      "  minitri fuzz --grammar pl0.ebnf --against ./pl0c --keep-going"
    })
public final class FuzzCommand implements Subcommand {
  @Mixin SeedOption seed = new SeedOption();

  @Option(
      names = "--count",
      paramLabel = "N",
      converter = Converters.Positive.class,
      description = "The number of cases (default: 10000, or 300 with --against).")
  @Nullable Integer count;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where to save a failing program (default: fuzz-findings).")
  Path output = Path.of("fuzz-findings");

  @Option(
      names = "--keep-going",
      description = "Go on after a finding, and show each that seems to have a new cause.")
  boolean keepGoing;

  @Mixin ComparedParsers parsers = new ComparedParsers();

  private final List<Difference> findings = new ArrayList<>();
  private String extension = "";

  @Override
  public int run(Console console) throws IOException {
    parsers.load(console);
    int cases = Objects.requireNonNullElse(count, parsers.against == null ? 10_000 : 300);
    FuzzReport report = fuzz(cases, console);
    if (keepGoing && report.cases() < cases) {
      console.println("Stopped early, after too many failures. Fix these, and run it again.");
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
            Wording.count(findings.size(), "difference")));
    console.print(
        report.finding().isPresent()
            ? report.coverage() + "\n"
            : DiffCommand.describe(report.coverage()));
    return report.finding().isPresent() ? ExitStatus.FAULTY_INPUT : ExitStatus.OK;
  }

  private FuzzReport fuzz(int cases, Console console) throws IOException {
    LanguageOracle oracle = parsers.oracle(parsers.language.orMini().language);
    extension = oracle.language().extension();
    FuzzReport report;
    try (Progress progress = new Progress(console, "fuzz", cases)) {
      report =
          oracle.fuzz(
              seed.value(),
              cases,
              parsers.timeout.value(),
              progress::stepTo,
              keepGoing ? finding -> showAtOnce(finding, console) : null);
    } catch (NoProgramException e) {
      throw new Failure("cannot fuzz: " + e.getMessage());
    } catch (UncheckedIOException e) {
      throw findings.isEmpty() ? parsers.cannotStart(e) : e;
    }
    if (!keepGoing && report.finding().isPresent()) {
      show(report.finding().get(), console);
    }
    if (parsers.against != null
        && findings.stream().anyMatch(ComparedParsers::isRejectionOfValid)) {
      parsers.warnIfAllIsRejected(oracle, console);
    }
    return report;
  }

  private void showAtOnce(Finding finding, Console console) {
    try {
      show(finding, console);
      console.println("");
      console.out().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void show(Finding finding, Console console) throws IOException {
    findings.add(finding.difference());
    console.noteStatus(ExitStatus.FAULTY_INPUT);
    console.print("case " + finding.number() + ": " + parsers.describe(finding.difference()));
    console.println("\nThe smallest such program found:\n");
    console.println(
        (finding.program().isEmpty() ? "(the empty file)" : finding.program())
            .lines()
            .map(line -> "  " + Characters.escape(line) + "\n")
            .collect(joining()));
    console.print(finding.results().isEmpty() ? "" : finding.results() + "\n");
    console.println(
        "To repeat: minitri fuzz "
            + parsers.languageArgument()
            + " --seed "
            + seed.value()
            + " --count "
            + finding.number()
            + parsers.asArguments()
            + (keepGoing ? " --keep-going" : ""));

    // The name tells programs apart, so a finding never replaces a different one.
    String name =
        "seed"
            + seed.value()
            + "-case"
            + finding.number()
            + "-"
            + Integer.toHexString(finding.program().hashCode());
    Path file = output.resolve(name + extension);
    OutputFile.write(file, out -> out.write(finding.program().getBytes(UTF_8)));
    console.println("Saved as " + file);
  }
}
