package org.minitri.scanner.internal.automaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;

/** Finds texts that are scanned as a given terminal, by walking the automaton towards it. */
final class SpellingGenerator {
  private static final int UNREACHABLE = Integer.MAX_VALUE;

  /** The characters to try, the plainest first. The first of each column follows them. */
  private static final String PLAIN =
      "abcdefghijklmnopqrstuvwxyz0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
          + "+-*/<>=_.,:;!?#$%&@^~|()[]{}'\"`\\ é€";

  private final TokenAutomaton automaton;
  private final String alphabet;
  private final List<List<Integer>> predecessors = new ArrayList<>();

  /** For a terminal, how many characters each state is from accepting it. */
  private final Map<Integer, int[]> distances = new ConcurrentHashMap<>();

  SpellingGenerator(TokenAutomaton automaton) {
    this.automaton = automaton;
    char[] columns = automaton.columnStarts();
    this.alphabet = PLAIN + new String(columns);
    for (int number = 0; number < automaton.stateCount(); number++) {
      predecessors.add(new ArrayList<>());
    }
    for (int number = 0; number < automaton.stateCount(); number++) {
      int last = TokenAutomaton.DEAD;
      for (char c : columns) {
        int next = automaton.next(automaton.stateNumbered(number), c);
        if (next != last && next != TokenAutomaton.DEAD) {
          predecessors.get(automaton.numberOf(next)).add(number);
        }
        last = next;
      }
    }
  }

  /** Returns a shortest spelling of a terminal that some state accepts. */
  String shortest(int terminal) {
    return complete(new StringBuilder(), automaton.start(), distancesTo(terminal));
  }

  /** Returns a spelling that starts with up to {@code length} random printable characters. */
  String random(int terminal, int length, Random random) {
    int[] distance = distancesTo(terminal);
    StringBuilder text = new StringBuilder();
    int state = automaton.start();
    for (int i = 0; i < length; i++) {
      StringBuilder choices = new StringBuilder();
      for (int choice = 0; choice < PLAIN.length(); choice++) {
        char c = PLAIN.charAt(choice);
        if (distance[automaton.numberOf(automaton.next(state, c))] != UNREACHABLE) {
          choices.append(c);
        }
      }
      if (!choices.isEmpty()) {
        text.append(choices.charAt(random.nextInt(choices.length())));
        state = automaton.next(state, text.charAt(text.length() - 1));
      }
    }
    return complete(text, state, distance);
  }

  private String complete(StringBuilder text, int from, int[] distance) {
    int state = from;
    for (int left = distance[automaton.numberOf(state)]; left > 0 && left != UNREACHABLE; left--) {
      int choice = 0;
      while (distance[automaton.numberOf(automaton.next(state, alphabet.charAt(choice)))] >= left) {
        choice++;
      }
      text.append(alphabet.charAt(choice));
      state = automaton.next(state, alphabet.charAt(choice));
    }
    return text.toString();
  }

  private int[] distancesTo(int terminal) {
    return distances.computeIfAbsent(terminal, this::searchBackFrom);
  }

  private int[] searchBackFrom(int terminal) {
    int[] distance = new int[automaton.stateCount()];
    Arrays.fill(distance, UNREACHABLE);
    Queue<Integer> pending = new ArrayDeque<>();
    for (int number = 0; number < distance.length; number++) {
      if (automaton.accepted(automaton.stateNumbered(number)) == terminal) {
        distance[number] = 0;
        pending.add(number);
      }
    }
    while (!pending.isEmpty()) {
      int number = pending.remove();
      for (int before : predecessors.get(number)) {
        if (distance[before] == UNREACHABLE) {
          distance[before] = distance[number] + 1;
          pending.add(before);
        }
      }
    }
    return distance;
  }
}
