package org.minitri.generator.internal;

import java.util.Locale;
import java.util.stream.Stream;
import org.minitri.grammar.Expression;
import org.minitri.grammar.internal.inheritance.ExpressionTrees;
import org.minitri.grammar.internal.language.LanguageDefinition;
import org.minitri.grammar.internal.table.StackSymbols;
import org.minitri.scanner.TokenKind;
import org.minitri.source.Span;

/** The Java names of a table's terminals, nonterminals and labels. */
final class JavaNames {
  private final LanguageDefinition language;

  JavaNames(LanguageDefinition language) {
    this.language = language;
  }

  /** A prefix keeps a rule such as {@code Type} apart from the keyword {@code type}. */
  String of(int symbol) {
    if (StackSymbols.isTerminal(symbol)) {
      return "t(" + kind(symbol) + ")";
    }
    String name =
        language
            .table()
            .nameOf(symbol)
            .replaceAll("(?<=[a-z])(?=[A-Z])|[^A-Za-z0-9]", "_")
            .toUpperCase(Locale.ROOT);
    return (StackSymbols.isLabel(symbol) ? "NEW" : "N_") + name;
  }

  TokenKind kind(int terminal) {
    String symbol = language.table().nameOf(terminal);
    return TokenKind.ofSymbol(symbol)
        .orElseThrow(
            () -> fault(symbol, "the scanner has no token " + symbol + "; add it to TokenKind"));
  }

  /** Returns the record that a label builds. */
  Class<?> record(String kind) {
    return NodeKinds.named(kind)
        .orElseThrow(() -> fault(kind, "the AST has no record named " + kind));
  }

  private GrammarFault fault(String name, String message) {
    Stream<Span> inRules =
        language.rules().stream()
            .flatMap(rule -> ExpressionTrees.leaves(rule.alternatives()).stream())
            .filter(leaf -> nameOf(leaf).equals(name))
            .map(Expression::span);
    Stream<Span> inDirectives =
        language.merged().written().directives().stream()
            .flatMap(line -> line.words().stream())
            .filter(word -> word.text().equals(name))
            .map(word -> word.span());
    Span use = Stream.concat(inRules, inDirectives).findFirst().orElse(new Span(0, 0));
    return new GrammarFault(
        language.merged().written().source(), language.merged().onOwnLines(use), message);
  }

  private static String nameOf(Expression leaf) {
    return leaf instanceof Expression.Label label ? label.name() : ((Expression.Name) leaf).name();
  }
}
