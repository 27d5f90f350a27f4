package org.minitri.generator.internal;

import com.palantir.javapoet.CodeBlock;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.TokenSet;
import org.minitri.source.Span;

/** The Java names of a grammar's terminals, nonterminals and labels. */
final class Constants {
  private final Grammar grammar;

  /** Each label that has been asked for, in that order, with the record that it builds. */
  private final Map<String, Class<?>> labels = new LinkedHashMap<>();

  Constants(Grammar grammar) {
    this.grammar = grammar;
  }

  Map<String, Class<?>> labels() {
    return labels;
  }

  CodeBlock of(Symbol symbol) {
    return symbol instanceof Terminal terminal
        ? CodeBlock.of("t($L)", kind(terminal))
        : CodeBlock.of("$L", name((Nonterminal) symbol));
  }

  CodeBlock of(Production.Label label) {
    String problem = "the AST has no record named " + label.name();
    labels.put(
        label.name(),
        NodeKinds.named(label.name())
            .orElseThrow(() -> new GrammarFault(grammar.source(), label.span(), problem)));
    return CodeBlock.of("$L", labelName(label.name()));
  }

  CodeBlock set(Collection<Terminal> terminals) {
    return CodeBlock.of(
        "$T.of($L)",
        TokenSet.class,
        list(terminals.stream().sorted(Comparator.comparing(this::kind)).toList()));
  }

  CodeBlock list(List<Terminal> terminals) {
    return terminals.stream()
        .map(terminal -> CodeBlock.of("$L", kind(terminal)))
        .collect(CodeBlock.joining(",$W"));
  }

  TokenKind kind(Terminal terminal) {
    return TokenKind.ofSymbol(terminal.name())
        .orElseThrow(
            () ->
                new GrammarFault(
                    grammar.source(),
                    firstUse(terminal),
                    "the scanner has no token " + terminal + "; add it to TokenKind"));
  }

  private Span firstUse(Terminal terminal) {
    return grammar.productions().stream()
        .filter(production -> production.body().contains(terminal))
        .findFirst()
        .orElseThrow()
        .span();
  }

  /** A prefix keeps a rule such as {@code Type} apart from the keyword {@code type}. */
  static String name(Nonterminal nonterminal) {
    return "N_" + upperSnake(nonterminal.name());
  }

  static String labelName(String label) {
    return "NEW_" + upperSnake(label);
  }

  private static String upperSnake(String name) {
    return name.replaceAll("(?<=[a-z])(?=[A-Z])|[^A-Za-z0-9]", "_").toUpperCase(Locale.ROOT);
  }
}
