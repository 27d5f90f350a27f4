package org.minitri.grammar.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.internal.wording.SymbolText;
import org.minitri.grammar.internal.wording.Wording;

/** Says what the helpers that go by their names stand for. */
final class SubexpressionNames {
  private SubexpressionNames() {}

  /** Writes a section, unless there is no such helper. */
  static void write(Grammar grammar, Page page) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    for (Nonterminal helper : grammar.nonterminals()) {
      if (helper.isHelper() && helper.toString().equals(helper.name())) {
        rows.add(List.of(helper.name(), meaning(helper, grammar.productions(helper))));
      }
    }
    if (!rows.isEmpty()) {
      rows.add(0, List.of("Name", "Stands for"));
      page.heading("Subexpressions");
      page.table(rows);
    }
  }

  private static String meaning(Nonterminal helper, List<Production> productions) {
    List<Symbol> body = productions.get(0).body();
    return switch (helper.helper().orElseThrow().kind()) {
      case GROUP ->
          Wording.join(productions.stream().map(p -> SymbolText.text(p.body())).toList(), " | ");
      case OPTION -> asOperand(body) + "?";
      case REPETITION -> asOperand(body.subList(0, body.size() - 1)) + "*";
    };
  }

  private static String asOperand(List<Symbol> symbols) {
    return symbols.size() == 1 ? SymbolText.text(symbols) : "(" + SymbolText.text(symbols) + ")";
  }
}
