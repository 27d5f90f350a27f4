package org.minitri.grammar.analysis;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.algorithm.Budget;
import org.minitri.grammar.internal.derivation.StringsOfK;

/** Decides, for one k, whether a grammar without left recursion is LL(k) and strong LL(k). */
final class LlkCheck {
  /** A nonterminal, and what follows it in one left-sentential form. */
  private record Context(Nonterminal head, Set<List<Terminal>> follow) {
    // Java links a record's own two methods on first use, which takes a tenth of a small run.
    @Override
    public boolean equals(Object other) {
      return other instanceof Context that && head.equals(that.head) && follow.equals(that.follow);
    }

    @Override
    public int hashCode() {
      return 31 * head.hashCode() + follow.hashCode();
    }
  }

  private final Grammar grammar;
  private final Budget budget;
  private final StringsOfK strings;

  /** The nonterminals that k tokens do not decide when all their contexts are taken together. */
  private final Set<Nonterminal> undecided = new HashSet<>();

  LlkCheck(Analysis analysis, int k, Budget budget) {
    this.grammar = analysis.grammar();
    this.budget = budget;
    strings = new StringsOfK(grammar, k, budget);
    List<Nonterminal> suspects =
        analysis.conflicts().stream().map(Conflict::nonterminal).distinct().toList();
    if (analysis.unreachable().isEmpty() && analysis.unproductive().isEmpty()) {
      // One rule whose alternatives start alike settles both questions, and saves FOLLOW_k.
      suspects.stream().filter(this::startsAlike).findFirst().ifPresent(undecided::add);
    }
    if (undecided.isEmpty()) {
      suspects.stream().filter(head -> overlap(head, strings::lookahead)).forEach(undecided::add);
    }
  }

  boolean isStrong() {
    return undecided.isEmpty();
  }

  /** Takes the contexts one by one, as Aho and Ullman's LL(k) tables do. */
  boolean isLl() {
    if (isStrong()) {
      return true;
    }
    if (undecided.stream().anyMatch(this::startsAlike)) {
      return false;
    }
    Context first = new Context(grammar.start(), strings.endOfInput());
    Set<Context> seen = new HashSet<>(List.of(first));
    Deque<Context> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      Context context = pending.remove();
      if (undecided.contains(context.head) && overlapIn(context.head, context.follow)) {
        return false;
      }
      strings.forEachUse(
          context.head,
          context.follow,
          (used, after) -> {
            budget.spend(after.size());
            Context next = new Context(used, after);
            if (seen.add(next)) {
              pending.add(next);
            }
          });
    }
    return true;
  }

  /** Says whether two alternatives clash whatever follows them. */
  private boolean startsAlike(Nonterminal head) {
    return overlapIn(head, Set.of(List.of()));
  }

  private boolean overlapIn(Nonterminal head, Set<List<Terminal>> follow) {
    return overlap(head, production -> strings.lookahead(production, follow));
  }

  private boolean overlap(Nonterminal head, Function<Production, Set<List<Terminal>>> lookahead) {
    Set<List<Terminal>> taken = new HashSet<>();
    for (Production production : grammar.productions(head)) {
      for (List<Terminal> string : lookahead.apply(production)) {
        if (!taken.add(string)) {
          return true;
        }
      }
    }
    return false;
  }
}
