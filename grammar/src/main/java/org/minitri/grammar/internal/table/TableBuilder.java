package org.minitri.grammar.internal.table;

import static org.minitri.grammar.internal.table.StackSymbols.LABEL;
import static org.minitri.grammar.internal.table.StackSymbols.NONTERMINAL;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Helper;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.derivation.ShortestYields;
import org.minitri.grammar.internal.table.RecoveryMarks.PhraseMark;
import org.minitri.scanner.internal.Vocabulary;

/** Builds the {@link PredictionTable} of a grammar whose analysis is deterministic. */
public final class TableBuilder {
  private final Analysis analysis;
  private final Grammar grammar;
  private final RecoveryMarks marks;
  private final ShortestYields yields;

  /** The vocabulary's number for each terminal of the grammar. */
  private final int[] terminals;

  private final Map<String, Integer> labels = new LinkedHashMap<>();
  private final Set<Nonterminal> buildingRules = new HashSet<>();

  /** Each pair of symbols that stand side by side in some production, but for a loop's own. */
  private final Set<List<Symbol>> neighbours = new HashSet<>();

  private TableBuilder(Analysis analysis, RecoveryMarks marks, int[] terminals) {
    this.analysis = analysis;
    this.grammar = analysis.grammar();
    this.marks = marks;
    this.yields = new ShortestYields(grammar);
    this.terminals = terminals;
    for (Production production : grammar.productions()) {
      survey(production);
    }
  }

  /** Builds a table. The vocabulary must have a terminal of each name that the grammar uses. */
  public static PredictionTable build(
      Analysis analysis, RecoveryMarks marks, Vocabulary vocabulary) {
    Grammar grammar = analysis.grammar();
    int[] terminals = new int[grammar.terminals().size()];
    for (Terminal terminal : grammar.terminals()) {
      terminals[terminal.index()] =
          terminal.equals(grammar.endMarker())
              ? vocabulary.end()
              : vocabulary.declared(terminal.name()).orElseThrow();
    }
    TableBuilder builder = new TableBuilder(analysis, marks, terminals);
    Row[] rows = new Row[grammar.nonterminals().size()];
    for (Nonterminal head : grammar.nonterminals()) {
      rows[head.index()] = builder.row(head);
    }
    List<String> labels = new ArrayList<>(builder.labels.keySet());
    return new PredictionTable(vocabulary, builder.code(grammar.start()), labels, rows);
  }

  private void survey(Production production) {
    List<Symbol> body = production.body();
    boolean builds = !production.labels().isEmpty();
    for (int i = 0; i < body.size(); i++) {
      builds |= body.get(i) instanceof Nonterminal used && marks.isSuffix(used);
      if (i > 0 && !body.get(i).equals(production.head())) {
        neighbours.add(body.subList(i - 1, i + 1));
      }
    }
    if (builds) {
      buildingRules.add(production.head().rule());
    }
  }

  private Row row(Nonterminal head) {
    Row row = new Row(head.name(), set(analysis.first(head)));
    if (analysis.isNullable(head)) {
      row.nullable();
    } else {
      row.shortest(codes(yields.of(List.of(head))));
    }
    Optional<PhraseMark> phrase = marks.phrase(head);
    if (phrase.isPresent()) {
      row.phrase(phrase.get().name(), label(phrase.get().errorKind()));
    } else {
      nameOfFirst(head).ifPresent(row::called);
    }
    if (buildingRules.contains(head) && !marks.isSuffix(head)) {
      row.framed();
    }
    Optional<Symbol> item = listItem(head);
    if (item.isPresent()) {
      row.listOf(set(analysis.first(item.get())));
    }
    if (phrase.isPresent() || item.isPresent()) {
      row.synchOn(set(marks.synch(head)));
    }
    for (Production production : grammar.productions(head)) {
      if (isDefault(production)) {
        row.onOrByDefault(columns(production), rightHandSide(production));
      } else {
        row.on(columns(production), rightHandSide(production));
      }
    }
    return row;
  }

  private BitSet columns(Production production) {
    BitSet columns = new BitSet();
    for (Terminal token : analysis.lookahead(production)) {
      if (production.equals(analysis.table().choice(production.head(), token).orElse(null))) {
        columns.set(code(token));
      }
    }
    return columns;
  }

  /** Returns a production's symbols with the labels among them. */
  private int[] rightHandSide(Production production) {
    List<Symbol> body = production.body();
    int[] codes = new int[body.size() + production.labels().size()];
    int symbols = 0;
    int size = 0;
    for (Production.Label label : production.labels()) {
      while (symbols < label.position()) {
        codes[size++] = code(body.get(symbols++));
      }
      codes[size++] = label(label.name());
    }
    while (symbols < body.size()) {
      codes[size++] = code(body.get(symbols++));
    }
    return codes;
  }

  private boolean isDefault(Production production) {
    Nonterminal head = production.head();
    if (analysis.isNullable(production.body())) {
      for (Production other : grammar.productions(head)) {
        if (grammar.isPreferred(other) && analysis.isNullable(other.body())) {
          return other.equals(production);
        }
      }
      return true;
    }
    return grammar.productions(head).size() == 1 && marks.phrase(head).isEmpty();
  }

  /** Finds the phrase that an optional part always starts with, as {@code Actuals?} does. */
  private Optional<String> nameOfFirst(Nonterminal part) {
    Symbol leftmost = part;
    while (analysis.isNullable(part)
        && leftmost instanceof Nonterminal rule
        && analysis.first(rule).equals(analysis.first(part))) {
      List<Symbol> body = grammar.productions(rule).get(0).body();
      if (marks.phrase(rule).isPresent() || body.isEmpty()) {
        return marks.phrase(rule).map(PhraseMark::name);
      }
      leftmost = body.get(0);
    }
    return Optional.empty();
  }

  /**
   * Returns the item, if the nonterminal is the loop of {@code item (separator item)*} or {@code
   * item*}.
   */
  private Optional<Symbol> listItem(Nonterminal loop) {
    if (!loop.isHelper() || loop.helper().orElseThrow().kind() != Helper.Kind.REPETITION) {
      return Optional.empty();
    }
    Production again = grammar.productions(loop).get(0);
    List<Symbol> body = again.body();
    if (body.get(0) instanceof Nonterminal item) {
      boolean isConstruct =
          !item.isHelper()
              && !marks.isSuffix(item)
              && again.labels().isEmpty()
              && (marks.phrase(item).isPresent() || yields.length(item) > 1)
              && analysis.first(item).equals(analysis.first(loop));
      return isConstruct ? Optional.of(item) : Optional.empty();
    }
    return body.size() == 3
            && isSeparator((Terminal) body.get(0), again)
            && neighbours.contains(body.subList(1, 3))
        ? Optional.of(body.get(1))
        : Optional.empty();
  }

  /** An operator between operands is none: recovery should not supply one. */
  private static boolean isSeparator(Terminal token, Production loop) {
    List<Production.Label> labels = loop.labels();
    if (!token.isQuoted() || (!labels.isEmpty() && labels.get(0).position() == 0)) {
      return false;
    }
    char first = token.name().charAt(0);
    return first == ',' || first == ';' || (labels.isEmpty() && "+-*/<>=&|^%!".indexOf(first) < 0);
  }

  private int label(String kind) {
    labels.putIfAbsent(kind, labels.size());
    return LABEL + labels.getOrDefault(kind, 0);
  }

  private int code(Symbol symbol) {
    return symbol instanceof Terminal ? terminals[symbol.index()] : NONTERMINAL + symbol.index();
  }

  private int[] codes(List<Terminal> tokens) {
    int[] codes = new int[tokens.size()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = code(tokens.get(i));
    }
    return codes;
  }

  private BitSet set(Collection<Terminal> tokens) {
    BitSet set = new BitSet();
    for (Terminal token : tokens) {
      set.set(code(token));
    }
    return set;
  }
}
