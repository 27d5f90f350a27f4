package org.minitri.grammar.internal.reading.log;

import java.util.ArrayList;
import java.util.List;
import org.minitri.grammar.Directive;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.source.Span;

/**
 * How a grammar was read, for its verdict. The remarks travel in the grammar as directives whose
 * names no file can spell.
 *
 * @param notes what is not plain, but not in doubt either
 * @param doubts each guess, and how to settle it
 */
public record ReadingRemarks(List<String> notes, List<String> doubts) {
  private static final String NOTES = "(notes)";
  private static final String DOUBTS = "(doubts)";

  public static ReadingRemarks of(Grammar grammar) {
    return new ReadingRemarks(arguments(grammar, NOTES), arguments(grammar, DOUBTS));
  }

  /** Adds a doubt if the start symbol misses most rules, as it does when names were misread. */
  public static ReadingRemarks of(Analysis analysis) {
    Grammar grammar = analysis.grammar();
    ReadingRemarks remarks = of(grammar);
    int unreachable = 0;
    for (Nonterminal nonterminal : analysis.unreachable()) {
      unreachable += nonterminal.isHelper() ? 0 : 1;
    }
    if (2 * unreachable <= grammar.rules().size()) {
      return remarks;
    }
    String doubt =
        unreachable
            + " of the "
            + grammar.rules().size()
            + " rules cannot be reached from "
            + grammar.start()
            + " (name the start symbol with %start, and see that each name is spelt like its rule and stands apart)";
    return new ReadingRemarks(remarks.notes, Lists.concat(remarks.doubts, List.of(doubt)));
  }

  private static List<String> arguments(Grammar grammar, String name) {
    for (Directive directive : grammar.directives()) {
      if (directive.name().equals(name)) {
        return directive.args();
      }
    }
    return List.of();
  }

  public List<WrittenDirective> toDirectives() {
    List<WrittenDirective> directives = new ArrayList<>();
    add(NOTES, notes, directives);
    add(DOUBTS, doubts, directives);
    return directives;
  }

  private static void add(String name, List<String> sentences, List<WrittenDirective> directives) {
    if (!sentences.isEmpty()) {
      Span nowhere = new Span(0, 0);
      directives.add(
          new WrittenDirective(
              name,
              sentences.stream().map(text -> new Lexeme(Kind.QUOTED, text, nowhere)).toList(),
              nowhere));
    }
  }
}
