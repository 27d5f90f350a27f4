package org.minitri.scanner.internal.automaton;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.HashSet;
import java.util.Set;

/** The texts that one kind of token matches, as an automaton that need not be deterministic. */
public final class TokenPattern {
  final State start;

  private TokenPattern(State start) {
    this.start = start;
  }

  /** Compiles a pattern in Java's syntax. It recurses for each level of brackets. */
  public static TokenPattern compile(String pattern) throws PatternException {
    Automaton automaton = PatternReader.read(pattern);
    if (automaton.getInitialState().isAccept()) {
      throw new PatternException(
          "this pattern matches the empty string", "a token has at least one character: use +");
    }
    return new TokenPattern(automaton.getInitialState());
  }

  /** Returns the pattern of a keyword or a mark. */
  public static TokenPattern literal(String spelling, boolean inAnyCase) {
    State start = new State();
    append(start, spelling, inAnyCase).setAccept(true);
    return new TokenPattern(start);
  }

  static TokenPattern toLineEnd(String opener, boolean inAnyCase) {
    State start = new State();
    State rest = append(start, opener, inAnyCase);
    rest.setAccept(true);
    rest.addTransition(new Transition('\0', '\t', rest));
    rest.addTransition(new Transition('\u000B', '\f', rest));
    rest.addTransition(new Transition('\u000E', Character.MAX_VALUE, rest));
    return new TokenPattern(start);
  }

  boolean matches(String text) {
    Set<State> states = Set.of(start);
    for (int i = 0; i < text.length(); i++) {
      Set<State> next = new HashSet<>();
      for (State state : states) {
        state.step(text.charAt(i), next);
      }
      states = next;
    }
    return !states.isEmpty() && states.stream().anyMatch(State::isAccept);
  }

  private static State append(State start, String text, boolean inAnyCase) {
    State last = start;
    for (int i = 0; i < text.length(); i++) {
      State next = new State();
      last.addTransition(new Transition(text.charAt(i), next));
      if (inAnyCase) {
        last.addTransition(new Transition(Character.toLowerCase(text.charAt(i)), next));
        last.addTransition(new Transition(Character.toUpperCase(text.charAt(i)), next));
      }
      last = next;
    }
    return last;
  }
}
