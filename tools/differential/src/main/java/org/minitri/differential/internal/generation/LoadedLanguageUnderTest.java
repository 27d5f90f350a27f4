package org.minitri.differential.internal.generation;

import static org.minitri.differential.internal.generation.RandomChoice.pick;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.minitri.ast.SyntaxNode;
import org.minitri.grammar.internal.language.LanguageDefinition;
import org.minitri.scanner.internal.CommentForm;
import org.minitri.scanner.internal.TokenType;
import org.minitri.scanner.internal.automaton.PatternVocabulary;

/** Works out what the fuzzer needs from a language file: its patterns, comments and rules. */
public final class LoadedLanguageUnderTest implements LanguageUnderTest {
  private static final List<String> BLANKS =
      List.of(" ", " ", " ", "", "", "", "\n", "\n  ", "\t", "  ", "\r\n");

  private final PatternVocabulary vocabulary;
  private final LanguageGrammar grammar;
  private final SmallPhrases phrases;
  private final String title;
  private final String extension;
  private final List<String> comments;

  /** For each terminal with a pattern, spellings that a hasty scanner takes for something else. */
  private final List<List<String>> deceptiveSpellings;

  public LoadedLanguageUnderTest(LanguageDefinition definition) {
    vocabulary = definition.vocabulary();
    grammar = new LanguageGrammar(definition.analysis(), vocabulary);
    phrases = new SmallPhrases(grammar);
    title = new File(definition.analysis().grammar().source().name()).getName();
    extension = definition.extensions().isEmpty() ? ".tri" : definition.extensions().get(0);
    comments =
        vocabulary.comments().stream()
            .flatMap(this::commentsIn)
            .filter(comment -> words(comment).isEmpty())
            .toList();
    deceptiveSpellings = terminals().mapToObj(this::findDeceptiveSpellings).toList();
  }

  private IntStream terminals() {
    return IntStream.range(0, vocabulary.illegal());
  }

  /** A comment may be empty, and may hold tokens, quotes, other comments' marks and its own. */
  private Stream<String> commentsIn(CommentForm form) {
    List<String> bodies = new ArrayList<>(List.of("", " a note ", " it's \"1 ( "));
    for (CommentForm other : vocabulary.comments()) {
      bodies.add(" " + other.opener() + " a ");
      bodies.add(" " + other.opener() + " a " + other.closer() + " b ");
    }
    if (!form.endsWithLine()) {
      bodies.add(" two\nlines ");
      bodies.add(form.closer().substring(0, 1));
    }
    String closer = form.endsWithLine() ? "\n" : form.closer();
    return bodies.stream().map(body -> form.opener() + body + closer);
  }

  /** Names that are nearly keywords, and strings that hold the mark of a comment. */
  private List<String> findDeceptiveSpellings(int terminal) {
    if (vocabulary.type(terminal).hasFixedSpelling() || !vocabulary.has(terminal)) {
      return List.of();
    }
    String sample = vocabulary.sampleSpelling(terminal);
    Stream<String> nearKeywords =
        terminals()
            .mapToObj(vocabulary::type)
            .filter(TokenType::isKeyword)
            .map(TokenType::symbol)
            .flatMap(word -> Stream.of(word + "s", word + "1", capitalized(word)));
    Stream<String> holdingMarks =
        vocabulary.comments().stream()
            .map(form -> new StringBuilder(sample).insert(1, form.opener()).toString());
    return Stream.concat(nearKeywords, holdingMarks)
        .filter(text -> vocabulary.patternMatches(terminal, text) && isSpelling(text, terminal))
        .toList();
  }

  private static String capitalized(String word) {
    return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }

  private boolean isSpelling(String text, int terminal) {
    return vocabulary.terminalSpelt(text) == terminal;
  }

  @Override
  public LanguageGrammar grammar() {
    return grammar;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String extension() {
    return extension;
  }

  @Override
  public String spell(int terminal, SplittableRandom random) {
    String sample = vocabulary.sampleSpelling(terminal);
    String other = variant(terminal, sample, random);
    return other.equals(sample) || isSpelling(other, terminal) ? other : sample;
  }

  private String variant(int terminal, String sample, SplittableRandom random) {
    if (vocabulary.type(terminal).hasFixedSpelling()) {
      return vocabulary.ignoresCase() && random.nextInt(4) == 0
          ? pick(List.of(capitalized(sample), sample.toUpperCase(Locale.ROOT)), random)
          : sample;
    }
    List<String> deceptive = deceptiveSpellings.get(terminal);
    return switch (random.nextInt(6)) {
      case 0, 1 -> sample;
      case 2 -> deceptive.isEmpty() ? sample : pick(deceptive, random);
      default -> vocabulary.randomSpelling(terminal, new Random(random.nextLong()));
    };
  }

  @Override
  public String gap(SplittableRandom random) {
    return pick(comments.isEmpty() || random.nextInt(8) > 0 ? BLANKS : comments, random);
  }

  /** The last line of a text need not have a line end, even after a comment. */
  @Override
  public String lastGap(SplittableRandom random) {
    String gap = gap(random);
    return random.nextBoolean() ? gap : gap.stripTrailing();
  }

  @Override
  public boolean mightJoin(String before, String gap, String word) {
    List<String> apart = new ArrayList<>(words(before));
    apart.addAll(words(word));
    return !words(before + gap + word).equals(apart);
  }

  @Override
  public List<String> unfinishedForms() {
    Stream<String> ofComments =
        vocabulary.comments().stream()
            .filter(form -> !form.endsWithLine())
            .flatMap(form -> Stream.of(form.opener(), form.closer()));
    Stream<String> ofTokens =
        terminals()
            .filter(vocabulary::has)
            .mapToObj(vocabulary::sampleSpelling)
            .map(text -> text.substring(0, text.offsetByCodePoints(text.length(), -1)))
            .filter(start -> !start.isEmpty() && isSpelling(start, vocabulary.illegal()));
    return Stream.concat(ofComments, ofTokens).distinct().toList();
  }

  @Override
  public String simplerThan(int terminal) {
    return terminal < vocabulary.illegal() ? vocabulary.sampleSpelling(terminal) : "";
  }

  @Override
  public String plainName() {
    return simplerThan(vocabulary.terminalSpelt("x"));
  }

  @Override
  public String smallPhraseLike(SyntaxNode node) {
    return phrases.like(node.kind());
  }

  @Override
  public String programAround(SyntaxNode node, String text) {
    return phrases.programAround(node.kind(), text);
  }
}
