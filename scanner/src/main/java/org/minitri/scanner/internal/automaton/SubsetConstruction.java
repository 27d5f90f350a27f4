package org.minitri.scanner.internal.automaton;

import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes one deterministic automaton of all of a language's patterns. The library's own construction
 * will not do: it cannot tell which pattern a state accepts, and does not stop at a limit.
 */
final class SubsetConstruction {
  static final int MAX_STATES = 10_000;

  /** The most cells and transitions that are looked at, which is under a second's work. */
  private static final long MAX_STEPS = 20_000_000;

  /** The states of all the patterns. One of a pattern that wins a tie has a lower number. */
  private final List<State> states = new ArrayList<>();

  private final List<Integer> terminalOfState = new ArrayList<>();
  private final IdentityHashMap<State, Integer> numbers = new IdentityHashMap<>();
  private final BitSet starts = new BitSet();
  private final BitSet columnStarts = CodePointSets.of(0);

  private final List<BitSet> subsets = new ArrayList<>();
  private final Map<BitSet, Integer> subsetNumbers = new HashMap<>();
  private long steps;

  /** Adds a pattern, which loses a tie to those added before it. */
  void add(int terminal, TokenPattern pattern) {
    int first = states.size();
    starts.set(first);
    enter(pattern.start, terminal);
    for (int i = first; i < states.size(); i++) {
      for (Transition transition : states.get(i).getTransitions()) {
        columnStarts.set(transition.getMin());
        columnStarts.set(transition.getMax() + 1);
        enter(transition.getDest(), terminal);
      }
    }
  }

  private void enter(State state, int terminal) {
    if (numbers.putIfAbsent(state, states.size()) == null) {
      states.add(state);
      terminalOfState.add(terminal);
    }
  }

  TokenAutomaton build() throws PatternException {
    for (char blank : TokenAutomaton.BLANKS.toCharArray()) {
      columnStarts.set(blank, blank + 2);
    }
    columnStarts.clear(Character.MAX_VALUE + 1);
    char[] columns = new char[columnStarts.cardinality()];
    for (int i = 0, c = 0; i < columns.length; i++, c = columnStarts.nextSetBit(c + 1)) {
      columns[i] = (char) c;
    }
    subsets.add(new BitSet());
    subsets.add(starts);
    List<int[]> rows = new ArrayList<>();
    for (int i = 0; i < subsets.size(); i++) {
      rows.add(movesFrom(subsets.get(i), columns, i == 1));
    }
    int[] accepted = new int[subsets.size()];
    for (int i = 0; i < accepted.length; i++) {
      accepted[i] = acceptedBy(subsets.get(i));
    }
    return new TokenAutomaton(columns, rows, accepted);
  }

  private int[] movesFrom(BitSet subset, char[] columns, boolean isStart) throws PatternException {
    @Nullable BitSet[] targets = new BitSet[columns.length];
    for (int i = subset.nextSetBit(0); i >= 0; i = subset.nextSetBit(i + 1)) {
      for (Transition transition : states.get(i).getTransitions()) {
        int target = numbers.getOrDefault(transition.getDest(), 0);
        int column = Arrays.binarySearch(columns, transition.getMin());
        for (; column < columns.length && columns[column] <= transition.getMax(); column++) {
          BitSet set = targets[column] == null ? new BitSet() : targets[column];
          set.set(target);
          targets[column] = set;
          steps++;
        }
      }
    }
    int[] row = new int[columns.length];
    for (int column = 0; column < columns.length; column++) {
      BitSet target = targets[column];
      if (target != null && !(isStart && TokenAutomaton.BLANKS.indexOf(columns[column]) >= 0)) {
        row[column] = numberOf(target);
        steps += target.length() / 256;
      }
    }
    steps += columns.length;
    if (subsets.size() > MAX_STATES || steps > MAX_STEPS) {
      throw new PatternException(
          "the tokens need a larger automaton than the limit allows, which is 10,000 states",
          "look for a count after an overlapping repetition, as in [ab]*a[ab]{20}");
    }
    return row;
  }

  private int numberOf(BitSet subset) {
    Integer known = subsetNumbers.putIfAbsent(subset, subsets.size());
    if (known != null) {
      return known;
    }
    subsets.add(subset);
    return subsets.size() - 1;
  }

  private int acceptedBy(BitSet subset) {
    for (int i = subset.nextSetBit(0); i >= 0; i = subset.nextSetBit(i + 1)) {
      if (states.get(i).isAccept()) {
        return terminalOfState.get(i);
      }
    }
    return TokenAutomaton.NO_TOKEN;
  }
}
