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
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.algorithm.Budget;

/**
 * Earley's algorithm, which takes any grammar, as CYK does. It follows only the rules that fit what
 * it has read and the next token, so it reads a program of a usual language in linear time.
 */
public final class Earley {
  /** A production, of which the symbols before the dot have been read from the origin on. */
  private record Key(Production production, int dot, int origin) {}

  /** An item, with the first way in which it was found, which cannot lead in a circle. */
  private static final class Entry {
    final Key key;

    /** The item before the dot last moved, and the complete one that moved it. */
    final @Nullable Entry previous;

    final @Nullable Entry child;
    boolean foundTwice;

    Entry(Key key, @Nullable Entry previous, @Nullable Entry child) {
      this.key = key;
      this.previous = previous;
      this.child = child;
    }

    Entry advance(@Nullable Entry by) {
      return new Entry(new Key(key.production, key.dot + 1, key.origin), this, by);
    }
  }

  /** The items that end at one position. */
  private final class ItemSet {
    final Map<Nonterminal, List<Entry>> waiting = new HashMap<>();
    final Set<Terminal> expected = new HashSet<>();
    final List<Entry> scanned = new ArrayList<>();
    final List<Entry> sentences = new ArrayList<>();

    private final int position;
    private final boolean looksAhead;
    private final Map<Key, Entry> entries = new HashMap<>();
    private final Queue<Entry> pending = new ArrayDeque<>();
    private final Map<Nonterminal, List<Entry>> empty = new HashMap<>();

    /** Without the lookahead, it learns of every token that could stand at the position. */
    ItemSet(int position, List<Entry> seeds, boolean looksAhead) {
      this.position = position;
      this.looksAhead = looksAhead;
      seeds.forEach(this::add);
      if (position == 0) {
        predict(analysis.grammar().start());
      }
      while (!pending.isEmpty()) {
        Entry entry = pending.remove();
        List<Symbol> body = entry.key.production.body();
        if (entry.key.dot == body.size()) {
          complete(entry);
        } else if (body.get(entry.key.dot) instanceof Nonterminal wanted) {
          predict(wanted).add(entry);
          empty.getOrDefault(wanted, List.of()).forEach(child -> add(entry.advance(child)));
        } else {
          scan(entry, (Terminal) body.get(entry.key.dot));
        }
      }
    }

    private void add(Entry entry) {
      budget.spend(2);
      Entry known = entries.putIfAbsent(entry.key, entry);
      if (known == null) {
        pending.add(entry);
      } else {
        known.foundTwice = true;
      }
    }

    /** Returns the items that wait here for a nonterminal. */
    private List<Entry> predict(Nonterminal head) {
      if (!waiting.containsKey(head)) {
        for (Production production : analysis.grammar().productions(head)) {
          if (fits(analysis.lookahead(production))) {
            add(new Entry(new Key(production, 0, position), null, null));
          }
        }
      }
      return waiting.computeIfAbsent(head, unused -> new ArrayList<>());
    }

    private void scan(Entry entry, Terminal wanted) {
      expected.add(wanted);
      if (input.has(wanted, position) && position == input.size()) {
        add(entry.advance(null)); // The end marker takes no room.
      } else if (input.has(wanted, position)) {
        scanned.add(entry.advance(null));
      }
    }

    /** Looking at FOLLOW keeps a right-recursive list from being completed after each item. */
    private void complete(Entry entry) {
      Nonterminal head = entry.key.production.head();
      if (!fits(analysis.follow(head))) {
        return;
      }
      if (head == analysis.grammar().start() && entry.key.origin == 0) {
        sentences.add(entry);
        expected.add(analysis.grammar().endMarker());
      }
      boolean isEmpty = entry.key.origin == position;
      if (isEmpty) {
        empty.computeIfAbsent(head, unused -> new ArrayList<>()).add(entry);
      }
      requireNonNull((isEmpty ? waiting : waitingAt.get(entry.key.origin)).get(head))
          .forEach(parent -> add(parent.advance(entry)));
    }

    private boolean fits(Set<Terminal> tokens) {
      return !looksAhead || input.at(position).filter(tokens::contains).isPresent();
    }
  }

  private final Analysis analysis;
  private final InputTokens input;
  private final Budget budget;
  private final Parse parse;
  private final List<Map<Nonterminal, List<Entry>>> waitingAt = new ArrayList<>();

  private Earley(Analysis analysis, List<String> tokens, long steps) {
    this.analysis = analysis;
    input = new InputTokens(analysis.grammar(), tokens);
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
    List<Entry> seeds = List.of();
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

  private void accept(List<Entry> sentences) {
    List<Production> derivation = new ArrayList<>();
    Nonterminal ambiguous = sentences.size() > 1 ? analysis.grammar().start() : null;
    Deque<Entry> pending = new ArrayDeque<>(List.of(sentences.get(0)));
    while (!pending.isEmpty()) {
      Production production = pending.element().key.production;
      budget.spend(1);
      derivation.add(production);
      for (Entry part = pending.pop(); part != null; part = part.previous) {
        ambiguous = part.foundTwice ? production.head().rule() : ambiguous;
        if (part.child != null) {
          pending.push(part.child);
        }
      }
    }
    parse.accept(derivation);
    if (ambiguous != null) {
      parse.notes.add("The input has other trees too, because " + ambiguous + " is ambiguous.");
      parse.notes.add("This one ignores %left and %prefer, which transform --to ll1 applies.");
    }
  }
}
