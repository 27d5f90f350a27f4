package org.minitri.differential.internal.generation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.minitri.ast.SyntaxNode;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.scanner.internal.Vocabulary;
import org.minitri.source.Source;

/**
 * All that generating, breaking and shrinking programs need to know of a language. The built-in
 * ones supply it as data, and for a loaded one it is worked out from its file.
 */
public interface LanguageUnderTest {
  LanguageGrammar grammar();

  /** Returns what a report calls it. */
  default String title() {
    return vocabulary().languageName();
  }

  /** Returns how the names of its programs end, such as {@code .tri}. */
  String extension();

  /** Returns one of a terminal's spellings. */
  String spell(int terminal, SplittableRandom random);

  /** Returns what may stand between two tokens: nothing, blanks or a comment. */
  String gap(SplittableRandom random);

  /** Returns what may stand after the last token. */
  default String lastGap(SplittableRandom random) {
    return gap(random);
  }

  /** Tells whether a word might not stay a token of its own, after some text and a gap. */
  boolean mightJoin(String before, String gap, String word);

  /** Tells whether cases are aimed at what chance keeps missing: a production, or a token of it. */
  default boolean getsDirectedCases() {
    return true;
  }

  /** Returns halves of tokens and comments, with which to break a program. */
  default List<String> unfinishedForms() {
    return List.of();
  }

  /** Returns what to try in place of a token that has a spelling of its own. */
  String simplerThan(int terminal);

  /** Returns a name, which may stand for many a phrase. */
  String plainName();

  /** Returns a small phrase that is likely to fit in a node's place. */
  String smallPhraseLike(SyntaxNode node);

  /** Returns a small program around the text of a node. */
  String programAround(SyntaxNode node, String text);

  default Vocabulary vocabulary() {
    return grammar().vocabulary();
  }

  default TokenSequence scan(String text) {
    return vocabulary().scan(Source.of("", text));
  }

  /** Returns the text of each token but the end of the text. */
  default List<String> words(String text) {
    TokenSequence tokens = scan(text);
    return IntStream.range(0, tokens.size() - 1)
        .mapToObj(i -> tokens.source().text(tokens.span(i)))
        .toList();
  }

  /** Returns each different gap between tokens that holds more than blanks. */
  default List<String> comments(String text) {
    TokenSequence tokens = scan(text);
    int last = tokens.size() - 1;
    return IntStream.rangeClosed(0, last)
        .mapToObj(
            i ->
                text.substring(
                    i == 0 ? 0 : tokens.end(i - 1), i == last ? text.length() : tokens.start(i)))
        .filter(gap -> !gap.isBlank())
        .distinct()
        .toList();
  }
}
