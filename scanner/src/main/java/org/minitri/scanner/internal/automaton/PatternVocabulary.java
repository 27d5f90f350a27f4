package org.minitri.scanner.internal.automaton;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.minitri.scanner.internal.CommentForm;
import org.minitri.scanner.internal.ScannedText;
import org.minitri.scanner.internal.SpellingIndex;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.scanner.internal.TokenType;
import org.minitri.scanner.internal.Vocabulary;
import org.minitri.source.Source;

/**
 * The vocabulary of a loaded language. The longest match wins. Of equally long ones a comment wins,
 * then a keyword or a mark, then the pattern with the lowest terminal.
 */
public final class PatternVocabulary extends Vocabulary {
  private static final int LONGEST_RANDOM_START = 8;

  private final boolean ignoresCase;
  private final Map<Integer, TokenPattern> patterns;
  private final TokenAutomaton automaton;
  private final List<CommentForm> blockComments = new ArrayList<>();
  private final SpellingIndex fixedSpellings;
  private final BitSet accepted = new BitSet();

  /** Built on first use, because a valid program never needs it. */
  private volatile @Nullable SpellingGenerator generator;

  /**
   * Builds the automaton.
   *
   * @param types every kind of token, with the illegal one and the end as the last two
   * @param patterns the pattern of each terminal whose spelling is not fixed
   */
  public PatternVocabulary(
      String languageName,
      List<TokenType> types,
      Map<Integer, TokenPattern> patterns,
      List<CommentForm> comments,
      boolean ignoresCase)
      throws PatternException {
    super(languageName, types, comments);
    this.ignoresCase = ignoresCase;
    this.patterns = Map.copyOf(patterns);
    SubsetConstruction construction = new SubsetConstruction();
    for (CommentForm form : comments) {
      if (form.endsWithLine()) {
        construction.add(
            TokenAutomaton.LINE_COMMENT, TokenPattern.toLineEnd(form.opener(), ignoresCase));
      } else {
        blockComments.add(form);
      }
    }
    blockComments.sort(Comparator.comparingInt(form -> -form.opener().length()));
    for (int terminal = 0; terminal < illegal(); terminal++) {
      if (type(terminal).hasFixedSpelling()) {
        construction.add(terminal, TokenPattern.literal(type(terminal).symbol(), ignoresCase));
      }
    }
    for (int terminal = 0; terminal < illegal(); terminal++) {
      TokenPattern pattern = patterns.get(terminal);
      if (pattern != null) {
        construction.add(terminal, pattern);
      }
    }
    this.automaton = construction.build();
    for (int number = 0; number < automaton.stateCount(); number++) {
      int terminal = automaton.accepted(automaton.stateNumbered(number));
      if (terminal >= 0) {
        accepted.set(terminal);
      }
    }
    this.fixedSpellings = SpellingIndex.ofFixedSpellings(this);
  }

  @Override
  public TokenSequence scan(Source source) {
    ScannedText text = new ScannedText(source, this, fixedSpellings);
    new AutomatonScanner(automaton, blockComments, illegal(), text).scanAll();
    return text.finish();
  }

  @Override
  public boolean canStartWith(char character) {
    for (CommentForm form : blockComments) {
      if (form.opener().charAt(0) == character) {
        return true;
      }
    }
    return automaton.next(automaton.start(), character) != TokenAutomaton.DEAD;
  }

  /** A terminal that others, or a comment, outdo on every text is never given. */
  @Override
  public boolean has(int terminal) {
    if (terminal >= illegal()) {
      return true;
    }
    TokenType type = type(terminal);
    return accepted.get(terminal)
        && !(type.hasFixedSpelling() && blockCommentOpening(type.symbol()) != null);
  }

  @Override
  public boolean ignoresCase() {
    return ignoresCase;
  }

  @Override
  public String sampleSpelling(int terminal) {
    return type(terminal).hasFixedSpelling() || terminal >= illegal()
        ? type(terminal).symbol()
        : generator().shortest(terminal);
  }

  /** Tells whether a terminal's pattern matches a text, even if another token would win. */
  public boolean patternMatches(int terminal, String text) {
    TokenPattern pattern = patterns.get(terminal);
    return pattern != null && pattern.matches(text);
  }

  /** Returns a random text that is scanned as a terminal. */
  public String randomSpelling(int terminal, Random random) {
    String text = generator().random(terminal, 1 + random.nextInt(LONGEST_RANDOM_START), random);
    return blockCommentOpening(text) == null ? text : sampleSpelling(terminal);
  }

  @Override
  public String whyUnfinished(String illegalSpelling) {
    CommentForm comment = blockCommentOpening(illegalSpelling);
    if (comment != null) {
      return "this comment is never closed with '" + comment.closer() + "'";
    }
    for (int terminal = 0; terminal < illegal(); terminal++) {
      String sample = sampleSpelling(terminal);
      if (!type(terminal).hasFixedSpelling()
          && sample.startsWith(illegalSpelling.substring(0, 1))) {
        String token = type(terminal).description();
        return illegalSpelling.length() > 2
            ? "this starts " + token + ", which is not closed on its line"
            : "this starts " + token + ", such as " + sample + ", but is none";
      }
    }
    return "";
  }

  private @Nullable CommentForm blockCommentOpening(String text) {
    for (CommentForm form : blockComments) {
      if (text.startsWith(form.opener())) {
        return form;
      }
    }
    return null;
  }

  private SpellingGenerator generator() {
    SpellingGenerator known = generator;
    if (known == null) {
      known = new SpellingGenerator(automaton);
      generator = known;
    }
    return known;
  }
}
