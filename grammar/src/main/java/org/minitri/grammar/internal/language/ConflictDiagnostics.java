package org.minitri.grammar.internal.language;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Helper;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.analysis.Conflict;
import org.minitri.grammar.internal.derivation.Recursion;
import org.minitri.grammar.internal.derivation.ShortestYields;
import org.minitri.grammar.internal.explain.ConflictExplainer;
import org.minitri.grammar.internal.explain.ConflictExplanation;
import org.minitri.grammar.internal.inheritance.MergedGrammar;
import org.minitri.grammar.internal.wording.SymbolText;
import org.minitri.grammar.internal.wording.Wording;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;

/**
 * Says why rewritten rules give no table, in terms of what the user wrote. It names rules and
 * quotes the source, and never shows a rewritten production.
 */
final class ConflictDiagnostics {
  private static final int MAX_SHOWN = 20;

  /** Repair inserts shortest phrases, which a doubling rule would make too long to hold. */
  private static final int LONGEST_SHORTEST_PHRASE = 10_000;

  private final Analysis analysis;
  private final Grammar grammar;
  private final MergedGrammar merged;
  private final ShortestYields yields;
  private final List<Diagnostic> found = new ArrayList<>();

  private ConflictDiagnostics(Analysis analysis, MergedGrammar merged) {
    this.analysis = analysis;
    this.grammar = analysis.grammar();
    this.merged = merged;
    this.yields = new ShortestYields(grammar);
  }

  /** Returns the errors of the first kind that the grammar has, since each kind causes the next. */
  static List<Diagnostic> of(Analysis analysis, MergedGrammar merged) {
    ConflictDiagnostics diagnostics = new ConflictDiagnostics(analysis, merged);
    diagnostics.findEndlessRules();
    if (diagnostics.found.isEmpty() && !analysis.leftRecursive().isEmpty()) {
      Recursion.left(analysis.grammar(), diagnostics.yields)
          .loops(MAX_SHOWN)
          .forEach(diagnostics::explain);
    }
    if (diagnostics.found.isEmpty() && !analysis.isDeterministic()) {
      diagnostics.findConflicts();
    }
    return diagnostics.found;
  }

  private void findEndlessRules() {
    List<Nonterminal> endless = new ArrayList<>();
    for (Nonterminal rule : grammar.nonterminals()) {
      if (!rule.isHelper() && yields.length(rule) > LONGEST_SHORTEST_PHRASE) {
        endless.add(rule);
      }
    }
    if (endless.isEmpty()) {
      return;
    }
    // The rules that merely use an endless one are mostly written above it.
    Nonterminal rule = endless.get(endless.size() - 1);
    Span span = grammar.rules().get(rule.index()).span();
    found.add(
        yields.length(rule) == ShortestYields.NONE
            ? Diagnostic.error("endless-rule", "no text is a " + rule + ": it never ends", span)
                .withHelp(
                    "it needs an alternative without any of " + Wording.abridge(endless, ", "))
            : Diagnostic.error(
                "language-too-large",
                "the shortest " + rule + " is longer than the limit of 10,000 tokens",
                span));
  }

  private void explain(Recursion.Loop loop) {
    List<String> path =
        loop.nonterminals().stream()
            .filter(rule -> !rule.isHelper())
            .map(Nonterminal::name)
            .toList();
    Span span = ownFirst(loop.productions()).get(0).span();
    if (path.isEmpty()) {
      found.add(
          Diagnostic.error(
                  "left-recursion",
                  "what is repeated here can be empty, so it would repeat for ever",
                  span)
              .withHelp("repeat only what has at least one token"));
      return;
    }
    found.add(
        Diagnostic.error(
                "left-recursion",
                path.get(0) + " can start with itself: " + String.join(" => ", path),
                span)
            .withHelp(
                "only an alternative that starts with its own rule's name, and goes on, becomes a loop; write it so, or with ( )*"));
  }

  private void findConflicts() {
    long settled =
        analysis.conflicts().stream().filter(cell -> cell.preferred().isPresent()).count();
    ConflictExplainer.explain(analysis, MAX_SHOWN + (int) settled).stream()
        .filter(explanation -> explanation.conflict().preferred().isEmpty())
        .limit(MAX_SHOWN)
        .forEach(explanation -> found.add(explain(explanation)));
  }

  private Diagnostic explain(ConflictExplanation explanation) {
    Conflict conflict = explanation.conflict();
    List<Production> rivals = ownFirst(conflict.productions());
    String tokens =
        Wording.abridge(explanation.tokens().stream().map(this::describe).toList(), " or ");
    String input =
        explanation
            .undecided()
            .or(explanation::input)
            .map(before -> before.isEmpty() ? "" : SymbolText.sentence(before) + " ")
            .map(before -> "; the shortest input is: " + before + "• " + conflict.token().name())
            .orElse("");
    String message =
        "in " + conflict.nonterminal().rule() + ", " + reason(conflict, tokens) + input;
    Span span = rivals.get(0).span();
    Diagnostic error = Diagnostic.error("conflict", message, causeOf(conflict, span));
    Span last = error.span();
    for (Production rival : rivals.subList(0, Math.min(MAX_SHOWN, rivals.size()))) {
      if (!last.contains(rival.span()) && !rival.span().contains(last)) {
        error = withNote(error, rival.span());
        last = rival.span();
      }
    }
    return error.withHelp(help(conflict));
  }

  private String describe(Terminal token) {
    return token.equals(grammar.endMarker()) ? "the end of the file" : token.toString();
  }

  private static String reason(Conflict conflict, String tokens) {
    boolean isChoice =
        conflict.nonterminal().helper().map(Helper::kind).orElse(Helper.Kind.GROUP)
            == Helper.Kind.GROUP;
    return switch (conflict.kind()) {
      case FIRST_FIRST -> "more than one alternative can go on with " + tokens;
      case FIRST_FOLLOW ->
          isChoice
              ? "one alternative can go on with " + tokens + ", and another can end before it"
              : tokens + " can both start an optional part and come after it";
      case FOLLOW_FOLLOW -> "more than one alternative can end before " + tokens;
    };
  }

  /** Rivals that are all inherited were set against each other by the user's use of the token. */
  private Span causeOf(Conflict conflict, Span firstRival) {
    for (Production production : grammar.productions()) {
      if (merged.isInherited(firstRival)
          && !merged.isInherited(production.span())
          && mentions(production, conflict.token())) {
        return production.span();
      }
    }
    return firstRival;
  }

  private boolean mentions(Production production, Terminal token) {
    return production.body().stream().anyMatch(symbol -> analysis.first(symbol).contains(token));
  }

  private Diagnostic withNote(Diagnostic error, Span rival) {
    return merged.isInherited(rival)
        ? error.withNote(
            "it clashes with " + merged.placeOf(rival) + ": " + merged.textOf(rival),
            merged.extendsLine())
        : error.withNote("it clashes with this", rival);
  }

  private String help(Conflict conflict) {
    if (conflict.kind() == Conflict.Kind.FIRST_FIRST) {
      return "alternatives are factored only as far as their symbols and labels are the same; write out the rule that one starts with, or tell them apart by a token";
    }
    if (conflict.kind() == Conflict.Kind.FOLLOW_FOLLOW) {
      return "they match the same text; keep one";
    }
    for (Production production : conflict.productions()) {
      List<Symbol> body = production.body();
      Nonterminal rule = conflict.nonterminal().rule();
      boolean loops = body.size() == 3 && body.get(2).equals(conflict.nonterminal());
      if (loops && body.get(1).equals(rule)) {
        return "this is ambiguous; give one side a rule of its own, as in: %s ::= Operand | %s %s Operand"
            .formatted(rule, rule, body.get(0));
      }
      if (loops && List.of(",", ";").contains(body.get(0).name())) {
        return "a list that may end with its separator is written: List ::= %s (%s List?)?"
            .formatted(body.get(1), body.get(0));
      }
      if (analysis.first(body).contains(conflict.token())
          && !(body.get(0) instanceof Nonterminal first && first.isHelper())) {
        return "end the construct with a closer; or, to read on whenever that is possible, as with a dangling else, add: %prefer "
            + conflict.nonterminal().rule()
            + " -> "
            + body.get(0);
      }
    }
    return "end the construct with a closer, or name the winner in a line %prefer RULE -> ALTERNATIVE";
  }

  private static List<Production> ownFirst(List<Production> productions) {
    List<Production> sorted = new ArrayList<>(productions);
    sorted.sort(Comparator.comparingInt(production -> production.span().start()));
    return sorted;
  }
}
