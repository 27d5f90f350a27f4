package org.minitri.skeleton.internal.parser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.skeleton.internal.rules.Rules;
import org.minitri.skeleton.internal.rules.Step;
import org.minitri.skeleton.internal.rules.Step.Branch;
import org.minitri.skeleton.internal.rules.Step.Call;
import org.minitri.skeleton.internal.rules.Step.Choice;
import org.minitri.skeleton.internal.rules.Step.Repeat;
import org.minitri.skeleton.internal.rules.Step.Take;
import org.minitri.skeleton.internal.scanner.TokenNames;
import org.minitri.skeleton.internal.text.JavaText;

/** Writes a choice as a switch, or as a chain of ifs. */
final class ChoiceWriter {
  private final Rules rules;
  private final TokenNames tokens;
  private final SetConstants constants;

  ChoiceWriter(Rules rules, TokenNames tokens, SetConstants constants) {
    this.rules = rules;
    this.tokens = tokens;
    this.constants = constants;
  }

  /**
   * Returns the lines of a choice.
   *
   * @param startsPhrase whether the phrase around it has told messages what is expected
   * @param returns whether each branch ends with a return statement
   * @param code gives the lines of a branch
   */
  List<String> write(
      Choice choice,
      Place place,
      boolean startsPhrase,
      boolean returns,
      BiFunction<Branch, Place, List<String>> code) {
    Optional<Branch> otherwise = defaultOf(choice);
    Map<Branch, List<String>> tested = new LinkedHashMap<>();
    for (Branch branch : choice.branches()) {
      if (!otherwise.equals(Optional.of(branch))) {
        tested.put(branch, code.apply(branch, place.chosen(true)));
      }
    }
    if (otherwise.isEmpty()) {
      String expected =
          startsPhrase || place.isChosen() ? "" : tokens.of(rules.first(List.of(choice)));
      return asSwitch(tested, List.of("throw unexpected(" + expected + ");"), returns);
    }
    List<String> rest = code.apply(otherwise.get(), place.chosen(false));
    return startsPhrase && tested.size() > 1
        ? asSwitch(tested, rest, returns)
        : asChain(tested, rest, returns);
  }

  /**
   * Returns the branch for all other tokens: the empty one, or else one that leaves the choice to
   * another rule. A token that is added to that rule then needs no case here.
   */
  private Optional<Branch> defaultOf(Choice choice) {
    return choice
        .emptyBranch()
        .or(
            () ->
                choice.branches().stream()
                    .filter(branch -> branch.on().size() > 1 && failsAtOnce(branch.steps()))
                    .max(Comparator.comparingInt(branch -> branch.on().size())));
  }

  /** On a wrong token they fail in a choice, and cannot insert tokens and recurse without end. */
  private boolean failsAtOnce(List<Step> steps) {
    if (steps.isEmpty() || !steps.stream().skip(1).allMatch(this::callsNoRuleUnasked)) {
      return false;
    }
    Step first = steps.get(0);
    if (first instanceof Call call) {
      return failsAtOnce(rules.stepsOf(call.rule()));
    } else if (first instanceof Repeat repeat) {
      return failsAtOnce(repeat.item());
    }
    return first instanceof Choice choice && choice.emptyBranch().isEmpty();
  }

  private boolean callsNoRuleUnasked(Step step) {
    return step instanceof Take
        || rules.isNullable(List.of(step))
        || (step instanceof Choice choice
            && choice.branches().stream()
                .allMatch(branch -> branch.steps().get(0) instanceof Take));
  }

  private List<String> asSwitch(
      Map<Branch, List<String>> tested, List<String> rest, boolean returns) {
    boolean isExpression =
        returns
            && rest.size() == 1
            && tested.values().stream().allMatch(lines -> lines.size() == 1);
    List<String> cases = new ArrayList<>();
    tested.forEach(
        (branch, lines) ->
            cases.addAll(arm("case " + tokens.of(branch.on()), lines, isExpression)));
    cases.addAll(arm("default", rest, isExpression));
    return isExpression
        ? JavaText.block("return switch (currentToken()) {", cases, "};")
        : JavaText.block("switch (currentToken()) {", cases, "}");
  }

  private static List<String> arm(String label, List<String> lines, boolean isExpression) {
    if (lines.isEmpty()) {
      return List.of(label + " -> {}");
    }
    return lines.size() == 1 && (isExpression || !lines.get(0).startsWith("return "))
        ? List.of(label + " -> " + lines.get(0).replaceFirst("^return ", ""))
        : JavaText.block(label + " -> {", lines, "}");
  }

  private List<String> asChain(
      Map<Branch, List<String>> tested, List<String> rest, boolean returns) {
    List<String> lines = new ArrayList<>();
    tested.forEach(
        (branch, body) -> {
          if (returns && !lines.isEmpty()) {
            lines.add("}");
          }
          String keyword = returns || lines.isEmpty() ? "if" : "} else if";
          lines.add(keyword + " (at(" + constants.test(branch.on(), branch.steps()) + ")) {");
          lines.addAll(JavaText.indented(body));
        });
    if (!returns && !rest.isEmpty()) {
      lines.add("} else {");
      lines.addAll(JavaText.indented(rest));
    }
    lines.add("}");
    return returns ? Lists.concat(lines, rest) : lines;
  }
}
