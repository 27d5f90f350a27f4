package org.minitri.differential;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.minitri.differential.internal.generation.BuiltInLanguage;
import org.minitri.differential.internal.generation.LanguageUnderTest;
import org.minitri.differential.internal.generation.LoadedLanguageUnderTest;
import org.minitri.parser.Parser;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.parser.internal.TreeParser;
import org.minitri.scanner.Language;
import org.minitri.source.Source;

/**
 * What an {@link Oracle} is, for one language, which may come from a language file.
 *
 * <pre>{@code
 * LoadedLanguage language = LoadedLanguage.load(Path.of("pl0.ebnf"));
 * LanguageOracle.of(language, MyParser::answer).fuzz(1, 10_000).assertNoFinding();
 * }</pre>
 */
public final class LanguageOracle {
  private final LanguageUnderTest language;
  private final Function<Source, Optional<Difference>> check;
  private final Function<Source, String> show;

  /** Gives the trees that guide the shrinking. */
  final TreeParser reference;

  /** The other parser, if each check starts a process. */
  final @Nullable ParserCommand command;

  private LanguageOracle(
      LanguageUnderTest language,
      Function<Source, Optional<Difference>> check,
      Function<Source, String> show,
      TreeParser reference,
      @Nullable ParserCommand command) {
    this.language = language;
    this.check = check;
    this.show = show;
    this.reference = reference;
    this.command = command;
  }

  /**
   * Returns an oracle that compares a parser of your own with the language's table-driven one.
   *
   * @param parser answers the text of a program; if it throws, that is a difference too
   */
  public static LanguageOracle of(LoadedLanguage language, Function<String, Answer> parser) {
    return of(
        new AnswerCheck(
            new LoadedLanguageUnderTest(language.definition()),
            language::parse,
            "your parser",
            (source, ours) -> Answer.of(parser, source.text())),
        null);
  }

  /**
   * Binds an oracle to a built-in language.
   *
   * @hidden
   */
  public static LanguageOracle of(Language language, Oracle oracle, Parser reference) {
    return new LanguageOracle(
        BuiltInLanguage.of(language),
        source -> oracle.check(source, language),
        source -> oracle.show(source, language),
        TreeParser.of(reference),
        oracle instanceof CommandOracle external ? external.command() : null);
  }

  private static LanguageOracle of(AnswerCheck answers, @Nullable ParserCommand command) {
    return new LanguageOracle(
        answers.language(), answers::check, answers::show, answers.reference(), command);
  }

  /**
   * Does as {@link Oracle#against}.
   *
   * @hidden
   */
  public static LanguageOracle against(
      LoadedLanguage language,
      TreeParser reference,
      List<String> words,
      Duration timeout,
      boolean verdictOnly) {
    ParserCommand command = new ParserCommand(words, timeout, verdictOnly);
    return of(
        command.checkAgainst(reference, new LoadedLanguageUnderTest(language.definition())),
        command);
  }

  /** Returns the first thing that is wrong with what the parsers make of a program. */
  public Optional<Difference> check(Source program) {
    return check.apply(program);
  }

  /** Returns the two parsers' results, side by side, for a person to read. */
  public String show(Source program) {
    return show.apply(program);
  }

  /**
   * Checks generated programs, valid and broken, up to the first finding, which it shrinks. The
   * same seed gives the same cases. A parser that takes ten seconds over one is held to hang.
   */
  public FuzzReport fuzz(long seed, int count) {
    return fuzz(seed, count, Fuzzer.DEFAULT_TIMEOUT, done -> {}, null);
  }

  /**
   * Fuzzes with the settings of the command line.
   *
   * @param onFinding if there is one, the run goes on after a finding, and tells it of each that
   *     seems to have a new cause
   * @hidden
   */
  public FuzzReport fuzz(
      long seed,
      int count,
      Duration timeout,
      IntConsumer progress,
      @Nullable Consumer<Finding> onFinding) {
    return new FuzzRun(this, timeout, progress, onFinding).run(seed, count);
  }

  /**
   * Returns what the fuzzer knows of the language.
   *
   * @hidden
   */
  public LanguageUnderTest language() {
    return language;
  }
}
