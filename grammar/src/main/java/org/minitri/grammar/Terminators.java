package org.minitri.grammar;

import java.util.List;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;

/** Removes the {@code ;} or {@code .} that some notations put at the end of each rule. */
final class Terminators {
  private Terminators() {}

  static void remove(List<Statement> rules, Notation notation, List<Diagnostic> diagnostics) {
    for (String mark : List.of(";", ".")) {
      List<Statement> marked = rules.stream().filter(rule -> endsIn(rule, mark)).toList();
      if (notation == Notation.EBNF || marked.size() == rules.size()) {
        marked.forEach(Terminators::removeLast);
      }
    }
  }

  static boolean endsInSeparator(Statement rule) {
    return endsIn(rule, ";") || endsIn(rule, ".") || endsIn(rule, ",");
  }

  private static boolean endsIn(Statement rule, String mark) {
    Word last = rule.last();
    return !rule.words().isEmpty() && last.kind() != Word.Kind.QUOTED && last.text().endsWith(mark);
  }

  /** Removes the last character, which may be joined to a word. */
  static void removeLast(Statement rule) {
    Word last = rule.words().remove(rule.words().size() - 1);
    String rest = last.text().substring(0, last.text().length() - 1);
    if (!rest.isEmpty()) {
      Span span = new Span(last.span().start(), last.span().end() - 1);
      rule.words().add(new Word(last.kind(), rest, span));
    }
  }
}
