package org.minitri.cli.differential;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.programs.LanguageOption;
import org.minitri.cli.programs.ProgramBatch;
import org.minitri.cli.programs.ProgramFile;
import org.minitri.cli.programs.ProgramFiles;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.Subcommand;
import org.minitri.differential.Coverage;
import org.minitri.differential.Difference;
import org.minitri.differential.Oracle;
import org.minitri.differential.internal.generation.BuiltInLanguage;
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
  private final DifferenceGroups groups = new DifferenceGroups();
  private @Nullable Oracle oracle;
  private volatile boolean acceptsSomething;

  @Override
  public int run(Console console) throws IOException {
    Oracle oracle = this.oracle = parsers.oracle();
    int status;
    try {
      // Someone else's parser may not expect to run twice at once.
      status = runOn(files, language, console, parsers.against == null ? cores() : 1);
      if (parsers.against != null && !acceptsSomething && !coverage.isEmpty()) {
        Language first = coverage.keySet().iterator().next();
        parsers.warnIfAllIsRejected(
            BuiltInLanguage.of(first), source -> oracle.check(source, first), console);
      }
    } catch (UncheckedIOException e) {
      throw parsers.cannotStart(e);
    }
    console.print(groups.describe());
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
    Optional<Difference> difference = requireNonNull(oracle).check(source, language.of(source));
    boolean valid = coverage.computeIfAbsent(language.of(source), Coverage::new).add(source);
    compared.incrementAndGet();
    if (valid && difference.filter(ComparedParsers::isRejectionOfValid).isEmpty()) {
      acceptsSomething = true;
    }
    if (difference.isEmpty()) {
      return new Outcome(ExitStatus.OK, "", "");
    }
    differing.incrementAndGet();
    String name = Characters.escape(source.name());
    boolean isNew = parsers.against == null || groups.startsGroup(name, difference.get());
    return new Outcome(
        ExitStatus.FAULTY_INPUT, isNew ? name + ": " + parsers.describe(difference.get()) : "", "");
  }
}
