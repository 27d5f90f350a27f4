package org.minitri.generator.internal;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Helper;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.derivation.ShortestYields;

/** Writes the expression that fills in one row of the table. */
final class RowWriter {
  private final Analysis analysis;
  private final Grammar grammar;
  private final ShortestYields yields;
  private final Marks marks;
  private final Constants constants;

  RowWriter(Analysis analysis, Marks marks, Constants constants) {
    this.analysis = analysis;
    this.grammar = analysis.grammar();
    this.yields = new ShortestYields(grammar);
    this.marks = marks;
    this.constants = constants;
  }

  CodeBlock write(Nonterminal head) {
    CodeBlock.Builder row = CodeBlock.builder();
    row.add("new Row($S, $L)", head.name(), constants.set(analysis.first(head))).indent().indent();
    if (analysis.isNullable(head)) {
      row.add("\n.nullable()");
    }
    marks
        .phrase(head)
        .ifPresentOrElse(
            phrase ->
                row.add("\n.phrase($S, $L)", phrase.name(), constants.of(phrase.errorLabel())),
            () -> nameOfFirst(head, head).ifPresent(name -> row.add("\n.called($S)", name)));
    if (marks.phrase(head).isEmpty() && buildsNodes(head) && !marks.isSuffix(head)) {
      row.add("\n.framed()");
    }
    if (!analysis.isNullable(head)) {
      row.add("\n.shortest($L)", constants.list(yields.of(List.of(head))));
    }
    listItem(head).ifPresent(item -> row.add("\n.listOf($L)", constants.set(analysis.first(item))));
    for (Production production : grammar.productions(head)) {
      row.add("\n// $L\n", production);
      row.add(isDefault(production) ? ".onOrByDefault($L)" : ".on($L)", entry(production));
    }
    if (marks.phrase(head).isPresent() || listItem(head).isPresent()) {
      row.add("\n.synchOn($L)", constants.set(marks.synch(head)));
    }
    return row.unindent().unindent().build();
  }

  /** Returns a production's columns, then its symbols with the labels among them. */
  private CodeBlock entry(Production production) {
    List<CodeBlock> parts = new ArrayList<>();
    parts.add(
        constants.set(
            analysis.lookahead(production).stream()
                .filter(
                    token ->
                        analysis
                            .table()
                            .choice(production.head(), token)
                            .equals(Optional.of(production)))
                .toList()));
    for (int i = 0; i <= production.body().size(); i++) {
      for (Production.Label label : production.labels()) {
        if (label.position() == i) {
          parts.add(constants.of(label));
        }
      }
      if (i < production.body().size()) {
        parts.add(constants.of(production.body().get(i)));
      }
    }
    return CodeBlock.join(parts, ",$W");
  }

  private boolean isDefault(Production production) {
    boolean only = grammar.productions(production.head()).size() == 1;
    return analysis.isNullable(production.body())
        || (only && marks.phrase(production.head()).isEmpty());
  }

  private boolean buildsNodes(Nonterminal rule) {
    return grammar.productions().stream()
        .anyMatch(
            production -> production.head().rule().equals(rule) && !production.labels().isEmpty());
  }

  /** Finds the phrase that an optional part always starts with, as {@code Actuals?} does. */
  private Optional<String> nameOfFirst(Nonterminal part, Nonterminal leftmost) {
    if (!analysis.isNullable(part) || !analysis.first(part).equals(analysis.first(leftmost))) {
      return Optional.empty();
    }
    List<Symbol> body = grammar.productions(leftmost).get(0).body();
    return marks
        .phrase(leftmost)
        .map(Marks.PhraseMark::name)
        .or(
            () ->
                !body.isEmpty() && body.get(0) instanceof Nonterminal inner
                    ? nameOfFirst(part, inner)
                    : Optional.empty());
  }

  /** Returns the item, if the nonterminal is the tail of {@code item (separator item)*}. */
  private Optional<Symbol> listItem(Nonterminal tail) {
    if (tail.helper().filter(helper -> helper.kind() == Helper.Kind.REPETITION).isEmpty()) {
      return Optional.empty();
    }
    List<Symbol> body = grammar.productions(tail).get(0).body();
    boolean separated =
        body.size() == 3
            && body.get(0) instanceof Terminal separator
            && constants.kind(separator).hasFixedSpelling();
    boolean afterItem =
        separated
            && grammar.productions().stream()
                .anyMatch(
                    user ->
                        !user.head().equals(tail)
                            && Collections.indexOfSubList(user.body(), body.subList(1, 3)) >= 0);
    return afterItem ? Optional.of(body.get(1)) : Optional.empty();
  }
}
