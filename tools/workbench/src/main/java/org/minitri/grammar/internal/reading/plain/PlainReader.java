package org.minitri.grammar.internal.reading.plain;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.reader.Definition;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.NotationReader;
import org.minitri.grammar.internal.reader.RawRule;
import org.minitri.grammar.internal.reader.RuleParser;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.reader.WrittenGrammar;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.grammar.internal.reading.rules.PrecedenceMarks;
import org.minitri.grammar.internal.reading.rules.RuleExpressions;
import org.minitri.grammar.internal.reading.rules.StartSymbol;
import org.minitri.grammar.internal.reading.tokens.CharacterSets;
import org.minitri.grammar.internal.reading.tokens.TokenRules;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.Span;

/**
 * Reads BNF and EBNF as people type them. Each step decides one thing from the whole file: which
 * lines are rules, what ends them, whether symbols are single letters, what each sign is, what
 * means ε, and which rules describe characters.
 */
public final class PlainReader {
  private final Source source;
  private final ReadingLog log;
  private final boolean namedEbnf;
  private final CharacterSets sets = new CharacterSets();
  private final RuleSplitter split;

  /** The notation, if the user gave it, or once it is known to be compact. */
  private Optional<Notation> notation;

  private List<RawRule> rules = new ArrayList<>();

  private PlainReader(Source source, Optional<Notation> given, ReadingLog log) {
    this.source = source;
    this.log = log;
    notation = given;
    namedEbnf = given.orElse(Notation.ofFile(source.name())) == Notation.EBNF;
    split = new RuleSplitter(source.text(), given.orElse(Notation.EBNF), sets, log);
  }

  /** Returns the grammar, which is incomplete if an error was logged. */
  public static WrittenGrammar read(Source source, Optional<Notation> given, ReadingLog log) {
    return new PlainReader(source, given, log).read();
  }

  /** Doubts the names without a rule in a grammar that was read strictly. */
  public static void checkNames(WrittenGrammar grammar, ReadingLog log) {
    List<RawRule> rules = new ArrayList<>();
    for (Definition rule : grammar.definitions()) {
      List<Lexeme> words =
          RuleExpressions.names(rule.alternatives()).stream().map(Lexeme::of).toList();
      rules.add(new RawRule(Lexeme.of(rule.head()), false, words));
    }
    UndefinedNames.check(new NamesInRules(rules, grammar.directives()), log);
  }

  private WrittenGrammar read() {
    gatherRules();
    if (rules.isEmpty()) {
      split
          .passages
          .firstProse()
          .ifPresent(line -> log.diagnostics().add(NotationReader.expectedRule(line)));
      return new WrittenGrammar(source, Notation.BNF, List.of(), split.directives);
    }
    separateSymbols();
    SignRoles signs = assignSigns();
    Shorthands.expandLists(rules, log);
    rules = PrecedenceMarks.extract(rules, split.directives);
    NamesInRules vocabulary = vocabulary();
    EmptyWords.doubtQuoted(rules, split.directives, log);
    EmptyWords.replace(rules, vocabulary, log);
    WordMeanings.endMarker(rules, vocabulary);
    WordMeanings.joinEmptyBrackets(rules);
    WordMeanings.keywordsSpeltLikeRules(rules, log);

    vocabulary = vocabulary();
    Optional<Lexeme> start = split.namedStart();
    if (start.isPresent() && vocabulary.isHead(start.get())) {
      startAt(start.get());
    }
    split.comments.doubtThoseLikeRules(vocabulary);
    WordMeanings.doubtStrayNotation(vocabulary, split.mainArrow(), log);
    UndefinedNames.check(vocabulary, log);
    WrittenGrammar grammar =
        new WrittenGrammar(source, signs.notation(), parse(vocabulary), split.directives);
    if (vocabulary.headsAreLetters() && sets.isEmpty()) {
      return grammar;
    }
    return StartSymbol.choose(TokenRules.extract(grammar, sets, log), log);
  }

  private void startAt(Lexeme name) {
    if (!rules.get(0).head().text().equals(name.text())
        && split.directives.stream().noneMatch(line -> line.name().equals("start"))) {
      log.note("The start symbol is " + name.text() + ", as the file says.");
      split.directives.add(new WrittenDirective("start", List.of(name), name.span()));
    }
  }

  private void gatherRules() {
    List<OpenRule> open = split.passages.rules(log);
    boolean linesAreMarked = false;
    OpenRule list = null;
    int terminated = 0;
    for (OpenRule rule : open) {
      rule.separateChoices(log);
      rules.add(rule.raw());
      linesAreMarked |= rule.marksItsLines();
      terminated += rule.endsInSeparator() ? 1 : 0;
      list = list == null && rule.isListOfLines() ? rule : list;
    }
    if (list != null && !linesAreMarked && 2 * terminated <= open.size()) {
      log.doubt(
          "lines-as-alternatives",
          "each line of this rule is read as an alternative",
          list.head().span(),
          "put | between alternatives, or a sequence on one line");
      open.forEach(OpenRule::separateLines);
    }
    if (!open.isEmpty()) {
      WordMeanings.removeRestOfArrow(rules, log);
      RuleTerminators.removeNumbers(rules, log);
      RuleTerminators.remove(open, namedEbnf, log);
    }
  }

  private void separateSymbols() {
    NamesInRules vocabulary = vocabulary();
    boolean given = notation.equals(Optional.of(Notation.COMPACT));
    Optional<Lexeme> joined =
        given || !vocabulary.headsAreLetters() || !vocabulary.hasLongTerminal()
            ? Optional.empty()
            : CompactNotation.joinedWord(vocabulary);
    boolean found =
        joined.isPresent() && notation.isEmpty() && !namedEbnf && vocabulary.quoted.size() < 2;
    if (given || found) {
      rules = CompactNotation.separate(rules, split.directives, vocabulary, given, log);
      notation = Optional.of(Notation.COMPACT);
    } else {
      if (notation.isEmpty() && Shorthands.expandOptions(rules, vocabulary, log)) {
        vocabulary = vocabulary();
      }
      WordMeanings.closeAngleBrackets(rules, vocabulary, log);
      WordMeanings.resolveHeads(rules, vocabulary, log);
    }
    if (found) {
      log.note(
          "It is read as compact: "
              + joined.get().text()
              + " is several symbols. Quote a word that is one.");
    } else if (joined.isPresent()) {
      log.doubt(
          "joined-symbols",
          joined.get(),
          "one terminal",
          "put spaces between symbols, or use --notation compact");
    }
    new Bars(rules, vocabulary, split.arrowsAsBars, log).settle(given || found);
  }

  private SignRoles assignSigns() {
    NamesInRules vocabulary = vocabulary();
    if (!vocabulary.headsAreLetters() || !vocabulary.quoted.isEmpty()) {
      Descriptions descriptions = new Descriptions(vocabulary, sets, log);
      rules =
          rules.stream()
              .map(rule -> descriptions.isProse(rule) ? descriptions.asProse(rule) : rule)
              .toList();
      if (vocabulary.isSymbol("-")
          && new SignSurvey(rules, vocabulary, notation, namedEbnf).quotesTerminals) {
        rules = rules.stream().map(descriptions::withoutExceptions).toList();
      }
    }
    SignRoles signs = new SignRoles(new SignSurvey(rules, vocabulary, notation, namedEbnf), log);
    rules = signs.assign();
    return signs;
  }

  /** A rule for a token never blocks the file: if it cannot be parsed, it counts as prose. */
  private List<Definition> parse(NamesInRules vocabulary) {
    List<Diagnostic> errors = new ArrayList<>();
    List<Definition> definitions = RuleParser.parse(rules, errors);
    if (errors.isEmpty()) {
      return definitions;
    }
    Set<Span> parsed = definitions.stream().map(rule -> rule.head().span()).collect(toSet());
    Descriptions descriptions = new Descriptions(vocabulary, sets, log);
    return RuleParser.parse(
        rules.stream()
            .map(
                rule ->
                    !parsed.contains(rule.head().span()) && isForToken(rule)
                        ? descriptions.asProse(rule)
                        : rule)
            .toList(),
        log.diagnostics());
  }

  private static boolean isForToken(RawRule rule) {
    return TokenRules.isNamedLikeToken(rule.head().text())
        || rule.words().stream().anyMatch(word -> word.kind() == Kind.PATTERN);
  }

  private NamesInRules vocabulary() {
    return new NamesInRules(rules, split.directives);
  }
}
