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
import org.minitri.differential.LanguageOracle;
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
      "  minitri diff --against \"python3 myparser.py\" testprograms",
      "  minitri diff --grammar pl0.ebnf --against ./pl0c programs"
    })
public final class DiffCommand extends ProgramBatch implements Subcommand {
  @Mixin ProgramFiles files = new ProgramFiles();
  @Mixin ComparedParsers parsers = new ComparedParsers();

  /** What serves for the files of one language. */
  private record InLanguage(LanguageOracle oracle, Coverage coverage) {
    InLanguage(LanguageOracle oracle) {
      this(oracle, new Coverage(oracle.language()));
    }
  }

  private final Map<Language, InLanguage> languages = new ConcurrentSkipListMap<>();
  private final AtomicInteger compared = new AtomicInteger();
  private final AtomicInteger differing = new AtomicInteger();
  private final DifferenceGroups groups = new DifferenceGroups();
  private volatile boolean acceptsSomething;

  @Override
  public int run(Console console) throws IOException {
    parsers.load(console);
    int status;
    try {
      // Someone else's parser may not expect to run twice at once.
      status = runOn(files, parsers.language, console, parsers.against == null ? cores() : 1);
      if (parsers.against != null && !acceptsSomething && !languages.isEmpty()) {
        parsers.warnIfAllIsRejected(languages.values().iterator().next().oracle(), console);
      }
    } catch (UncheckedIOException e) {
      throw parsers.cannotStart(e);
    }
    console.print(groups.describe());
    if (!files.isOneFile()) {
      for (InLanguage language : languages.values()) {
        console.print(describe(language.coverage()));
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

  /** A language file is the language of all files, whatever they are called. */
  private InLanguage languageOf(Source source) {
    LanguageOption option = parsers.language;
    return languages.computeIfAbsent(
        option.loaded() == null ? option.of(source) : option.orMini().language,
        builtIn -> new InLanguage(parsers.oracle(builtIn)));
  }

  @Override
  protected Outcome process(ProgramFile file, Source source, Console console) {
    InLanguage language = languageOf(source);
    Optional<Difference> difference = language.oracle().check(source);
    boolean valid = language.coverage().add(source);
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
