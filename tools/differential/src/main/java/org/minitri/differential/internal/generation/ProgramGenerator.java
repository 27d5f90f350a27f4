package org.minitri.differential.internal.generation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.scanner.Language;
import org.minitri.scanner.TokenKind;

/**
 * Makes valid programs from the grammar, a token at a time. Whenever some next token would use a
 * cell of the LL(1) table for the first time, it takes that token.
 */
public final class ProgramGenerator {
  private final LanguageGrammar language;
  private final SplittableRandom random;
  private final Speller speller;
  private final BitSet unused = new BitSet();

  public ProgramGenerator(Language language, SplittableRandom random) {
    this.language = LanguageGrammar.of(language);
    this.random = random;
    this.speller = new Speller(language, random);
    for (int cell = 0; cell < this.language.cellCount(); cell++) {
      unused.set(cell, this.language.productionIn(cell) != null);
    }
  }

  /** Returns the spellings of a program's tokens. After about {@code size} it heads for the end. */
  public List<String> next(int size) {
    ReferenceRecognizer recognizer = new ReferenceRecognizer(language, language.grammar().start());
    List<String> words = new ArrayList<>();
    BitSet used = new BitSet();
    while (true) {
      boolean growing = words.size() < size;
      TokenKind token =
          firstUse(recognizer)
              .orElseGet(() -> recognizer.derive(growing ? this::any : language::shortest));
      if (!recognizer.advance(token, used)) {
        throw new IllegalStateException("the table refuses " + token + " after " + words);
      }
      unused.andNot(used);
      if (token == TokenKind.END_OF_TEXT) {
        return words;
      }
      words.add(speller.spell(token));
    }
  }

  private Optional<TokenKind> firstUse(ReferenceRecognizer recognizer) {
    if (!unused.isEmpty()) {
      for (TokenKind token : language.kinds()) {
        BitSet cells = new BitSet();
        if (recognizer.tryToken(token, cells) && cells.intersects(unused)) {
          return Optional.of(token);
        }
      }
    }
    return Optional.empty();
  }

  private Production any(Nonterminal head) {
    List<Production> alternatives = language.grammar().productions(head);
    return alternatives.get(random.nextInt(alternatives.size()));
  }
}
