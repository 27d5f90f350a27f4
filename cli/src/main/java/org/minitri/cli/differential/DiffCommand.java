package org.minitri.cli.differential;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.minitri.cli.programs.LanguageOption;
import org.minitri.cli.programs.ProgramBatch;
import org.minitri.cli.programs.ProgramFile;
import org.minitri.cli.programs.ProgramFiles;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.Subcommand;
import org.minitri.differential.Coverage;
import org.minitri.differential.Difference;
import org.minitri.scanner.Language;
import org.minitri.source.Source;
import org.minitri.source.internal.Characters;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code minitri diff}. */
@Command(
    name = "diff",
    description = "Run both parsers on programs, and compare trees, spans and diagnostics.",
    footer = {
      "%nExamples:",
      "  minitri diff testprograms",
      "  minitri diff --against \"python3 myparser.py\" testprograms"
    })
public final class DiffCommand extends ProgramBatch implements Subcommand {
  @Mixin ProgramFiles files = new ProgramFiles();
  @Mixin LanguageOption language = new LanguageOption();
  @Mixin ComparedParsers parsers = new ComparedParsers();

  private final Map<Language, Coverage> coverage = new ConcurrentSkipListMap<>();
  private final AtomicInteger compared = new AtomicInteger();
  private final AtomicInteger differing = new AtomicInteger();

  @Override
  public int run(Console console) throws IOException {
    var unused = parsers.oracle(); // Wrong options are reported once, not for every file.
    int status;
    try {
      // Someone else's parser may not expect to run twice at once.
      status = runOn(files, console, parsers.against == null ? cores() : 1);
    } catch (UncheckedIOException e) {
      throw parsers.cannotStart(e);
    }
    if (!files.isOneFile()) {
      for (Coverage ofLanguage : coverage.values()) {
        console.print(describe(ofLanguage));
      }
    }
    console.println(
        compared
            + (compared.get() == 1 ? " file" : " files")
            + " compared, "
            + differing
            + (differing.get() == 1 ? " difference" : " differences"));
    return status;
  }

  static String describe(Coverage coverage) {
    if (coverage.isEmpty()) {
      return coverage + ", because no program is valid\n";
    }
    return coverage
        + "\n"
        + coverage.missedProductions().stream()
            .map(production -> "  not used: " + production + "\n")
            .collect(joining());
  }

  @Override
  protected Outcome process(ProgramFile file, Source source, Console console) {
    Optional<Difference> difference = parsers.oracle().check(source, language.of(source));
    coverage.computeIfAbsent(language.of(source), Coverage::new).add(source);
    compared.incrementAndGet();
    if (difference.isEmpty()) {
      return new Outcome(ExitStatus.OK, "", "");
    }
    differing.incrementAndGet();
    return new Outcome(
        ExitStatus.FAULTY_INPUT,
        Characters.escape(source.name()) + ": " + parsers.describe(difference.get()),
        "");
  }
}
