package org.minitri.grammar.parse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.algorithm.Budget;

/**
 * Earley's algorithm, which takes any grammar, as CYK does. It follows only the rules that fit what
 * it has read and the next token, so it reads a program of a usual language in linear time.
 * Declared precedence rules out trees, and with {@code %nonassoc} also sentences.
 */
public final class Earley {
  /** The items that end at one position. */
  private final class ItemSet {
    final Map<Nonterminal, List<EarleyItem>> waiting = new HashMap<>();
    final Set<Terminal> expected = new HashSet<>();
    final List<EarleyItem> scanned = new ArrayList<>();
    final List<EarleyItem> sentences = new ArrayList<>();

    private final int position;
    private final boolean looksAhead;
    private final Map<EarleyItem.Key, EarleyItem> items = new HashMap<>();
    private final Queue<EarleyItem> pending = new ArrayDeque<>();
    private final Map<Nonterminal, List<EarleyItem>> empty = new HashMap<>();

    /** Without the lookahead, it learns of every token that could stand at the position. */
    ItemSet(int position, List<EarleyItem> seeds, boolean looksAhead) {
      this.position = position;
      this.looksAhead = looksAhead;
      seeds.forEach(this::add);
      if (position == 0) {
        predict(analysis.grammar().start());
      }
      while (!pending.isEmpty()) {
        EarleyItem item = pending.remove();
        List<Symbol> body = item.key.production().body();
        if (item.key.dot() == body.size()) {
          complete(item);
        } else if (body.get(item.key.dot()) instanceof Nonterminal wanted) {
          predict(wanted).add(item);
          empty.getOrDefault(wanted, List.of()).forEach(child -> combine(item, child));
        } else {
          scan(item, (Terminal) body.get(item.key.dot()));
        }
      }
    }

    private void add(EarleyItem item) {
      budget.spend(2);
      EarleyItem known = items.putIfAbsent(item.key, item);
      if (known == null) {
        pending.add(item);
      } else {
        known.merge(item);
      }
    }

    private void combine(EarleyItem parent, EarleyItem child) {
      budget.spend(1);
      boolean opensOperator =
          parent.key.dot() == 0
              && parent.key.origin() < position
              && disambiguation.hasLevel(parent.key.production());
      if (allows(parent, child) && (!opensOperator || isWanted(parent, new HashSet<>()))) {
        add(parent.advance(child));
      }
    }

    /** Returns the items that wait here for a nonterminal. */
    private List<EarleyItem> predict(Nonterminal head) {
      if (!waiting.containsKey(head)) {
        for (Production production : analysis.grammar().productions(head)) {
          if (fits(analysis.lookahead(production))) {
            add(new EarleyItem(new EarleyItem.Key(production, 0, position)));
          }
        }
      }
      return waiting.computeIfAbsent(head, unused -> new ArrayList<>());
    }

    private void scan(EarleyItem item, Terminal wanted) {
      expected.add(wanted);
      if (input.has(wanted, position) && position == input.size()) {
        add(item.advance(null)); // The end marker takes no room.
      } else if (input.has(wanted, position)) {
        scanned.add(item.advance(null));
      }
    }

    /** Looking at FOLLOW keeps a right-recursive list from being completed after each item. */
    private void complete(EarleyItem item) {
      Nonterminal head = item.key.production().head();
      if (!fits(analysis.follow(head))) {
        return;
      }
      if (head == analysis.grammar().start() && item.key.origin() == 0) {
        sentences.add(item);
        expected.add(analysis.grammar().endMarker());
      }
      boolean isEmpty = item.key.origin() == position;
      if (isEmpty) {
        empty.computeIfAbsent(head, unused -> new ArrayList<>()).add(item);
      }
      requireNonNull((isEmpty ? waiting : waitingAt.get(item.key.origin())).get(head))
          .forEach(parent -> combine(parent, item));
    }

    private boolean fits(Set<Terminal> tokens) {
      return !looksAhead || input.at(position).filter(tokens::contains).isPresent();
    }
  }

  private final Analysis analysis;
  private final InputTokens input;
  private final Budget budget;
  private final Parse parse;
  private final Disambiguation disambiguation;
  private final List<Map<Nonterminal, List<EarleyItem>>> waitingAt = new ArrayList<>();

  private Earley(Analysis analysis, List<String> tokens, long steps) {
    this.analysis = analysis;
    input = new InputTokens(analysis.grammar(), tokens);
    disambiguation = new Disambiguation(analysis.grammar());
    budget = new Budget(steps);
    parse = new Parse(analysis.grammar(), tokens);
  }

  /** Parses a list of terminals' names, and gives up after {@code budget} steps. */
  public static Parse parse(Analysis analysis, List<String> tokens, long budget) {
    Earley earley = new Earley(analysis, tokens, budget);
    try {
      earley.run();
    } catch (Budget.Exhausted e) {
      earley.parse.runOut(budget);
    }
    return earley.parse;
  }

  private void run() {
    List<EarleyItem> seeds = List.of();
    ItemSet set = new ItemSet(0, seeds, true);
    while (!set.scanned.isEmpty()) {
      waitingAt.add(Map.copyOf(set.waiting));
      seeds = set.scanned;
      set = new ItemSet(waitingAt.size(), seeds, true);
    }
    int position = waitingAt.size();
    if (position == input.size() && !set.sentences.isEmpty()) {
      accept(set.sentences);
    } else {
      parse.problems.add(input.unexpected(position, new ItemSet(position, seeds, false).expected));
    }
  }

  private boolean allows(EarleyItem parent, EarleyItem child) {
    return disambiguation.allows(parent.key.production(), parent.key.dot(), child.key.production());
  }

  /** Says whether precedence leaves an item a place in the tree, so that errors are found early. */
  private boolean isWanted(EarleyItem item, Set<EarleyItem> seen) {
    int origin = item.key.origin();
    Nonterminal head = item.key.production().head();
    if (origin == 0 && head == analysis.grammar().start()) {
      return true;
    }
    for (EarleyItem parent : requireNonNull(waitingAt.get(origin).get(head))) {
      boolean needsCheck = parent.key.origin() == origin && parent.key.production().head() == head;
      if (allows(parent, item) && (!needsCheck || (seen.add(parent) && isWanted(parent, seen)))) {
        return true;
      }
    }
    return false;
  }

  private void accept(List<EarleyItem> sentences) {
    List<Production> derivation = new ArrayList<>();
    Nonterminal ambiguous = sentences.size() > 1 ? analysis.grammar().start() : null;
    EarleyItem root = sentences.get(0);
    for (EarleyItem other : sentences) {
      root =
          Disambiguation.leavesEnding(other.key.production(), root.key.production()) ? other : root;
    }
    Deque<EarleyItem> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Production production = pending.element().key.production();
      budget.spend(1);
      derivation.add(production);
      for (EarleyItem part = pending.pop(); part != null; part = part.previous) {
        ambiguous = part.foundTwice ? production.head().rule() : ambiguous;
        if (part.child != null) {
          pending.push(part.child);
        }
      }
    }
    parse.accept(derivation);
    if (ambiguous != null) {
      parse.notes.add("The input has other trees too, because " + ambiguous + " is ambiguous.");
    }
  }
}
