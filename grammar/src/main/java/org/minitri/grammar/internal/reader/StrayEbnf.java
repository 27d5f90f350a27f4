package org.minitri.grammar.internal.reader;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.source.Diagnostic;

/** Recognises EBNF's brackets in a plain BNF rule, where they would be terminals. */
final class StrayEbnf {
  static final String CODE = "ebnf-in-bnf";

  private static final Set<String> SEPARATORS = Set.of(",", ";", "+", "-", "*", "/", "else");

  private final Vocabulary vocabulary;

  /** A grammar that quotes keywords or simple punctuation would have quoted a bracket too. */
  private final boolean quotesTerminals;

  /** In compact notation, neither quotes nor a missing space are a sign of EBNF. */
  private final boolean compact;

  StrayEbnf(Vocabulary vocabulary, boolean compact) {
    this.compact = compact;
    this.vocabulary = vocabulary;
    quotesTerminals =
        !compact
            && vocabulary.quoted.stream()
                .anyMatch(name -> name.matches("[()\\[\\]{}+*/=,-]|:=|[a-z]+"));
  }

  static Diagnostic warning(Lexeme word) {
    return Diagnostic.warning(
            CODE, word.text() + " looks like EBNF, but in plain BNF it is a terminal", word.span())
        .withHelp(
            "for EBNF, name the file .ebnf or use --notation ebnf; if it is a terminal, write "
                + Quotes.quote(word.text()));
  }

  Optional<Diagnostic> find(RawStatement rule) {
    List<Lexeme> words = rule.words();
    Deque<Integer> open = new ArrayDeque<>();
    int lastBar = -1;
    for (int i = 0; i < words.size(); i++) {
      Lexeme word = words.get(i);
      if (word.isOperator("|")) {
        lastBar = i;
      } else if (i > 0 && isPostfix(words, i)) {
        return Optional.of(warning(word));
      } else if (word.kind() == Lexeme.Kind.NAME && RuleParser.BRACKETS.containsKey(word.text())) {
        open.push(i);
      } else if (!open.isEmpty()
          && word.isName(RuleParser.BRACKETS.getOrDefault(words.get(open.element()).text(), ""))) {
        int from = open.pop();
        if (i > from + 1 && isOperator(words, from, i, lastBar)) {
          return Optional.of(warning(words.get(from)));
        }
      }
    }
    return Optional.empty();
  }

  /** Finds the star of {@code <item>* x} and of {@code ( a b ) *}, but not of {@code <a>*<b>}. */
  private boolean isPostfix(List<Lexeme> words, int at) {
    Lexeme word = words.get(at);
    if (!word.isName("*") && !word.isName("+") && !word.isName("?")) {
      return false;
    }
    Lexeme before = words.get(at - 1);
    boolean last = at + 1 == words.size() || words.get(at + 1).isOperator("|");
    boolean joined =
        !compact
            && before.kind() != Lexeme.Kind.OPERATOR
            && before.span().end() == word.span().start();
    return last
        ? joined || before.isName(")")
        : joined && word.span().end() < words.get(at + 1).span().start();
  }

  private boolean isOperator(List<Lexeme> words, int from, int to, int lastBar) {
    if (lastBar > from) {
      return lastBar > from + 1 && lastBar < to - 1; // ( + | - ), but not a list of brackets.
    }
    Lexeme opener = words.get(from);
    if (!vocabulary.undeclared.containsKey(opener.text())) {
      return vocabulary.quoted.contains(opener.text());
    }
    boolean repeatsWhatPrecedes =
        from > 0 && words.get(from - 1).text().equals(words.get(to - 1).text());
    return quotesTerminals
        || (!opener.isName("(") && to > from + 2 && SEPARATORS.contains(words.get(from + 1).text()))
        || (opener.isName("{") && repeatsWhatPrecedes);
  }
}
