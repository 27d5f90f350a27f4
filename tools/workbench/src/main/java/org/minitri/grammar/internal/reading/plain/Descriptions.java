package org.minitri.grammar.internal.reading.plain;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.RawRule;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.grammar.internal.reading.tokens.CharacterSets;
import org.minitri.grammar.internal.reading.tokens.TokenRules;
import org.minitri.source.Span;

/** Finds what describes characters in words, and ISO's exceptions. Neither has a pattern. */
final class Descriptions {
  /** Where terminals are quoted, so many unknown words in a row are prose. */
  private static final int WORDS_OF_PROSE = 4;

  private final NamesInRules vocabulary;
  private final CharacterSets sets;
  private final ReadingLog log;

  Descriptions(NamesInRules vocabulary, CharacterSets sets, ReadingLog log) {
    this.vocabulary = vocabulary;
    this.sets = sets;
    this.log = log;
  }

  /** Returns a rule whose whole body is one description. */
  RawRule asProse(RawRule rule) {
    Span body =
        rule.words().isEmpty()
            ? rule.span()
            : new Span(rule.words().get(0).span().start(), rule.span().end());
    String text = rule.words().stream().map(Lexeme::text).collect(joining(" ", "? ", " ?"));
    return rule.with(new ArrayList<>(List.of(sets.addProse(text, body))));
  }

  /** Says whether a rule is a sentence such as {@code name -> a letter followed by digits}. */
  boolean isProse(RawRule rule) {
    boolean quotesWords = vocabulary.quoted.size() > vocabulary.heads.size() / 2;
    boolean hasBars = rule.words().stream().anyMatch(word -> word.isOperator("|"));
    boolean opensWithProse = false;
    int run = 0;
    int longest = 0;
    boolean telling = false;
    for (Lexeme word : rule.words()) {
      boolean unknown =
          word.kind() == Kind.NAME
              && !vocabulary.isHead(word)
              && word.text().length() > 1
              && Character.isLowerCase(word.text().charAt(1));
      boolean interrupts =
          word.isOperator("|") || (word.kind() == Kind.QUOTED && word.text().length() > 1);
      run = interrupts ? 0 : unknown && !Keywords.isUsual(word.text()) ? run + 1 : run;
      longest = Math.max(longest, run);
      telling |= unknown && word.text().matches(SetLexer.WORD_OF_PROSE);
      opensWithProse |= !hasBars && telling && run >= WORDS_OF_PROSE;
      if (vocabulary.isHead(word)
          && !opensWithProse
          && (word.text().startsWith("<") || !TokenRules.isNamedLikeToken(word.text()))) {
        return false;
      }
    }
    return longest > 1
        && (TokenRules.isNamedLikeToken(rule.head().text())
            ? telling || longest >= WORDS_OF_PROSE
            : (telling && longest > 2) || (quotesWords && longest >= WORDS_OF_PROSE));
  }

  /**
   * Returns a rule without its exceptions, such as the {@code - '"'} of {@code character - '"'}.
   * Where characters are meant, the operand becomes a description, since its pattern is unknown.
   */
  RawRule withoutExceptions(RawRule rule) {
    SignPlaces places = new SignPlaces(rule, vocabulary);
    List<Lexeme> words = rule.words();
    List<Lexeme> kept = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      if (!words.get(i).isOperator("-")
          || !places.endsOperand(i - 1)
          || !places.startsOperand(i + 1)) {
        kept.add(words.get(i));
        continue;
      }
      int end = Math.max(i + 1, places.partner(i + 1));
      Lexeme operand = words.get(i - 1);
      boolean ofCharacters =
          words.get(Math.min(i + 2, end)).kind() == Kind.QUOTED || operand.kind() == Kind.PATTERN;
      if (!ofCharacters
          && (!vocabulary.quoted.contains("-") || operand.isName(rule.head().text()))) {
        kept.add(words.get(i));
        continue;
      }
      Span span = new Span(words.get(i).span().start(), words.get(end).span().end());
      if (ofCharacters
          && operand.kind() != Kind.OPERATOR
          && !kept.isEmpty()
          && operand.text().matches("(?i).*(?:char|any|all|ascii|symbol|letter|[]?]).*")) {
        kept.set(kept.size() - 1, sets.addProse(operand.text() + " - …", operand.span()));
      }
      log.doubt(
          "exception",
          "this exception is left out, since no context-free rule can say it",
          span,
          "list what remains; if - is a terminal, write \"-\"");
      i = end;
    }
    return rule.with(kept);
  }
}
