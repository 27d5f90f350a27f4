package org.minitri.skeleton.internal.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Terminal;
import org.minitri.skeleton.internal.rules.Rules;
import org.minitri.skeleton.internal.rules.Step;
import org.minitri.skeleton.internal.rules.Step.Call;
import org.minitri.skeleton.internal.rules.Step.Choice;
import org.minitri.skeleton.internal.rules.Step.Loop;
import org.minitri.skeleton.internal.rules.Step.Repeat;
import org.minitri.skeleton.internal.scanner.TokenNames;
import org.minitri.skeleton.internal.shapes.Inference;

/**
 * Works out which tokens close each list, so that it can tell its end from an error. They are named
 * where they are accepted, and passed to a rule that ends with a list: {@code parseCommand(END)}. A
 * FOLLOW set would serve too, but a valid program would be rejected if an edit forgot to extend it.
 *
 * <p>Closers are the code of some arguments, or {@link #UNKNOWN}.
 */
final class Closers {
  static final String UNKNOWN = "";
  static final String END = "END_OF_TEXT";
  private static final String PASSED = "closers";
  private static final int MOST_CLOSERS = 4;

  private record Site(Nonterminal caller, String closers) {}

  private final Rules rules;
  private final Inference inference;
  private final TokenNames tokens;
  private final Map<Nonterminal, List<Site>> sites = new HashMap<>();
  private final Set<Nonterminal> endingInList = new LinkedHashSet<>();
  private final Map<Nonterminal, String> parameters = new HashMap<>();

  Closers(Rules rules, Inference inference, TokenNames tokens) {
    this.rules = rules;
    this.inference = inference;
    this.tokens = tokens;
    survey(rules.start(), rules.rootSteps(), END);
    for (Nonterminal rule : rules.all()) {
      survey(rule, rules.stepsOf(rule), rules.isCalled(rule) ? PASSED : of(rule));
    }
    for (Nonterminal rule : endingInList) {
      if (canBeTold(rule, new HashSet<>())) {
        tell(rule);
      }
    }
  }

  private void survey(Nonterminal rule, List<Step> steps, String outer) {
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      String closers = before(steps.subList(i + 1, steps.size()), outer);
      if (step instanceof Call call) {
        sites
            .computeIfAbsent(call.rule(), unused -> new ArrayList<>())
            .add(new Site(rule, closers));
      } else if (step instanceof Choice choice) {
        choice.branches().forEach(branch -> survey(rule, branch.steps(), closers));
      } else if (step instanceof Loop || step instanceof Repeat) {
        survey(rule, step instanceof Repeat list ? list.item() : ((Loop) step).body(), UNKNOWN);
        if (closers.equals(PASSED) && isList(step)) {
          endingInList.add(rule);
        }
      }
    }
  }

  /**
   * Tells whether a loop reads whole constructs, so that it can go on at the next after an error.
   */
  boolean isList(Step step) {
    if (step instanceof Repeat repeat) {
      return repeat.separator().isPresent() || isList(repeat.loop());
    }
    return step instanceof Loop loop
        && loop.body().get(0) instanceof Call
        && !rules.builds(loop.body());
  }

  private boolean canBeTold(Nonterminal rule, Set<Nonterminal> askers) {
    if (!rules.isCalled(rule)
        || rules.isSuffix(rule)
        || inference.errorKind(rule).isPresent()
        || !askers.add(rule)) {
      return false;
    }
    return sitesOf(rule).stream()
        .allMatch(
            site ->
                site.closers.equals(PASSED)
                    ? canBeTold(site.caller, askers)
                    : !site.closers.equals(UNKNOWN));
  }

  /** Gives a rule a parameter, and so each rule that passes its own on. Returns its name. */
  private String tell(Nonterminal rule) {
    String name = "closer";
    for (Site site : sitesOf(rule)) {
      String closers = site.closers.equals(PASSED) ? tell(site.caller) : site.closers;
      name = closers.equals(PASSED) || closers.contains(",") ? PASSED : name;
    }
    parameters.put(rule, name);
    return name;
  }

  private List<Site> sitesOf(Nonterminal rule) {
    return sites.getOrDefault(rule, List.of());
  }

  /** Returns the closers at the end of a rule. */
  String of(Nonterminal rule) {
    return rules.isCalled(rule) ? parameters.getOrDefault(rule, UNKNOWN) : END;
  }

  /** Returns the closers before the rest of some steps, given those at their end. */
  String before(List<Step> rest, String outer) {
    Set<Terminal> first = rules.first(rest);
    if (rules.isNullable(rest)) {
      return first.isEmpty() ? outer : UNKNOWN;
    }
    return first.size() <= MOST_CLOSERS ? tokens.of(first) : UNKNOWN;
  }

  /** Returns the declaration of a rule's parameter for its closers, if it has one. */
  Optional<String> parameterOf(Nonterminal rule) {
    return Optional.ofNullable(parameters.get(rule))
        .map(name -> (name.equals(PASSED) ? "TokenKind... " : "TokenKind ") + name);
  }
}
