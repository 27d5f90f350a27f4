package org.minitri.grammar.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Helper;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.analysis.Conflict;
import org.minitri.grammar.internal.derivation.Recursion;
import org.minitri.grammar.internal.derivation.ShortestYields;
import org.minitri.grammar.internal.wording.SymbolText;
import org.minitri.grammar.internal.wording.Wording;

/** Puts left recursion and conflicts into words. */
public final class ConflictText {
  /** The number of loops, and of groups of conflicts, that a person is shown. */
  public static final int LIMIT = 100;

  private static final int MAX_LISTED = 20;

  private ConflictText() {}

  /** Explains the left recursion and the conflicts. It is empty if there are none. */
  public static String of(Analysis analysis) {
    return of(analysis, ConflictExplanation.Remedy::advice);
  }

  /** Explains the conflicts that the transformations have failed to remove. */
  public static String afterRewriting(Analysis analysis) {
    return of(
        analysis,
        unused ->
            "the grammar may be ambiguous, or need more lookahead; %prefer can choose a winner");
  }

  private static String of(Analysis analysis, Function<ConflictExplanation.Remedy, String> advice) {
    Grammar grammar = analysis.grammar();
    List<String> paragraphs = new ArrayList<>();
    for (Recursion.Loop loop : Recursion.left(grammar, new ShortestYields(grammar)).loops(LIMIT)) {
      paragraphs.add(String.join("\n", lines(grammar, loop)) + "\n");
    }
    int left = analysis.conflicts().size();
    for (ConflictExplanation explanation : ConflictExplainer.explain(analysis, LIMIT)) {
      paragraphs.add(
          String.join("\n", lines(grammar, explanation, advice.apply(explanation.remedy())))
              + "\n");
      left -= explanation.conflicts().size();
    }
    if (left > 0) {
      paragraphs.add(left + " more conflicts are not shown.\n");
    }
    return String.join("\n", paragraphs);
  }

  private static List<String> lines(Grammar grammar, Recursion.Loop loop) {
    List<String> lines = new ArrayList<>();
    lines.add("Left recursion (" + loop.kind() + "): " + path(loop));
    list(grammar, loop.productions(), lines);
    return lines;
  }

  public static String path(Recursion.Loop loop) {
    return Wording.abridge(loop.nonterminals().stream().map(SymbolText::describe).toList(), " => ");
  }

  /** Returns the line with which an explanation starts. */
  public static String headline(ConflictExplanation explanation) {
    Conflict conflict = explanation.conflict();
    return conflict.kind()
        + " conflict in "
        + SymbolText.describe(conflict.nonterminal())
        + " on "
        + Wording.abridge(explanation.tokens(), " ");
  }

  private static List<String> lines(
      Grammar grammar, ConflictExplanation explanation, String advice) {
    Conflict conflict = explanation.conflict();
    List<String> lines = new ArrayList<>();
    lines.add(headline(explanation));
    list(grammar, conflict.productions(), lines);
    lines.add("  " + reason(conflict));
    explanation.input().ifPresent(input -> lines.add("  Shortest input: " + at(input, conflict)));
    explanation
        .undecided()
        .ifPresent(input -> lines.add("  Either choice fits: " + at(input, conflict)));
    lines.add(
        conflict
            .preferred()
            .map(winner -> "  Settled by %prefer: " + alternative(winner))
            .orElse("  Help: " + advice));
    return lines;
  }

  private static String reason(Conflict conflict) {
    Terminal token = conflict.token();
    String follows = token + " can follow " + conflict.nonterminal() + ".";
    return switch (conflict.kind()) {
      case FIRST_FIRST -> "More than one of these can start with " + token + ".";
      case FIRST_FOLLOW -> "One can start with " + token + "; another can be empty, and " + follows;
      case FOLLOW_FOLLOW -> "Each can be empty, and " + follows;
    };
  }

  private static String at(List<Terminal> input, Conflict conflict) {
    return (input.isEmpty() ? "" : SymbolText.sentence(input) + " ")
        + "• "
        + conflict.token().name();
  }

  private static void list(Grammar grammar, List<Production> productions, List<String> lines) {
    for (Production production : productions.subList(0, Math.min(MAX_LISTED, productions.size()))) {
      lines.add("  line " + line(grammar, production) + ": " + alternative(production));
    }
    if (productions.size() > MAX_LISTED) {
      lines.add("  and " + (productions.size() - MAX_LISTED) + " more");
    }
  }

  public static int line(Grammar grammar, Production production) {
    return grammar.source().position(production.span().start()).line();
  }

  /** Returns a production or, for a helper's, the decision that it stands for. */
  public static String alternative(Production production) {
    List<Symbol> body = production.body();
    Helper helper = production.head().helper().orElse(null);
    if (helper == null) {
      return production.toString();
    }
    return switch (helper.kind()) {
      case GROUP -> "choose " + SymbolText.text(body);
      case OPTION -> body.isEmpty() ? "skip it" : "take " + SymbolText.text(body);
      case REPETITION ->
          body.isEmpty()
              ? "stop repeating"
              : "repeat " + SymbolText.text(body.subList(0, body.size() - 1));
    };
  }
}
