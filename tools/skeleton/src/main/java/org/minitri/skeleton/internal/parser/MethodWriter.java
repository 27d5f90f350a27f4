package org.minitri.skeleton.internal.parser;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.skeleton.internal.rules.Rules;
import org.minitri.skeleton.internal.rules.Step;
import org.minitri.skeleton.internal.rules.Step.Branch;
import org.minitri.skeleton.internal.rules.Step.Build;
import org.minitri.skeleton.internal.rules.Step.Choice;
import org.minitri.skeleton.internal.shapes.Inference;
import org.minitri.skeleton.internal.shapes.Part;
import org.minitri.skeleton.internal.text.JavaText;

/** Writes a rule's method, and one for each of its alternatives that takes more than a line. */
final class MethodWriter {
  private final ParserPlan plan;
  private final Rules rules;
  private final Inference inference;
  private final Nonterminal rule;
  private final Destination result;
  private final Block body = new Block();
  private final StepWriter steps;
  private final List<Value> parameters = new ArrayList<>();
  private final List<RuleMethod> alternatives = new ArrayList<>();

  private MethodWriter(ParserPlan plan, Nonterminal rule, List<Part> input, List<Part> result) {
    this.plan = plan;
    this.rules = plan.rules;
    this.inference = plan.types.inference();
    this.rule = rule;
    this.result = Destination.returning(result);
    this.steps = new StepWriter(plan, rule);
    for (Part part : input) {
      parameters.add(new Value(part, body.variable(plan.types.namesFor(List.of(part)).get(0))));
    }
  }

  private MethodWriter(ParserPlan plan, Nonterminal rule) {
    this(plan, rule, plan.types.inference().inputOf(rule), plan.types.inference().resultOf(rule));
  }

  static List<RuleMethod> ofRule(ParserPlan plan, Nonterminal rule) {
    MethodWriter writer = new MethodWriter(plan, rule);
    return Lists.concat(List.of(writer.ruleMethod()), writer.alternatives);
  }

  /** Returns the method that makes one tree of what the start rule leaves. */
  static RuleMethod ofRoot(ParserPlan plan, List<Part> tree) {
    Nonterminal start = plan.rules.start();
    MethodWriter writer = new MethodWriter(plan, start, List.of(), tree);
    Place place = new Place(false, false, Closers.END);
    writer.steps.write(plan.rules.rootSteps(), List.of(), place, writer.result, writer.body);
    String name = plan.claimMethod("WholeText");
    return writer.method(name, List.of(), plan.rules.rootSteps(), writer.lines(false), List.of());
  }

  private RuleMethod ruleMethod() {
    parameters.forEach(parameter -> parameter.variable().isFinal = plan.countsNesting(rule));
    List<Step> all = rules.stepsOf(rule);
    List<Step> own = new ArrayList<>();
    Place place = new Place(false, !rules.isSuffix(rule), plan.closers.of(rule));
    if (all.size() == 1 && all.get(0) instanceof Choice choice && hasConstructs(choice)) {
      steps.dispatch(choice, place, result, body, (branch, inner) -> linesOf(branch, inner, own));
    } else {
      own.addAll(all);
      steps.write(all, parameters, place, result, body);
    }
    List<String> lines = guarded(lines(rules.isSuffix(rule)));
    alternatives.sort(
        Comparator.comparingInt(method -> String.join("", lines).indexOf(method.name() + "(")));
    return method(
        plan.methodOf(rule), rules.productions().of(rule), own, lines, extraParameters(true, true));
  }

  /** An option, or a choice with only one real alternative, stays in its rule's method. */
  private static boolean hasConstructs(Choice choice) {
    return choice.branches().stream().filter(branch -> !isSmall(branch)).count() > 1
        || (choice.branches().size() > 1 && choice.emptyBranch().isEmpty())
        || choice.branches().size() > 2;
  }

  private static boolean isSmall(Branch branch) {
    return Step.within(branch.steps()).count() <= 1;
  }

  private List<String> linesOf(Branch branch, Place place, List<Step> own) {
    if (isSmall(branch)) {
      own.addAll(branch.steps());
      return steps.linesOf(branch.steps(), parameters, place, result, body);
    }
    MethodWriter writer = new MethodWriter(plan, rule);
    Place inner = new Place(place.isChosen(), false, place.closers());
    writer.steps.write(branch.steps(), writer.parameters, inner, result, writer.body);
    boolean takesStart = rules.isSuffix(rule) && writer.steps.usesStart;
    boolean takesClosers = String.join("", writer.body.lines()).matches(".*\\bclosers?\\).*");
    List<String> extras = extraParameters(takesStart, takesClosers);
    String name = plan.claimMethod(rule, branch);
    List<String> production = rules.productions().of(rule, branch);
    alternatives.add(
        writer.method(name, production, branch.steps(), writer.lines(takesStart), extras));
    String arguments =
        Stream.concat(
                parameters.stream().map(Value::code),
                extras.stream().map(extra -> extra.substring(extra.indexOf(' ') + 1)))
            .collect(joining(", "));
    return List.of((result.leavesMethod() ? "return " : "") + name + "(" + arguments + ");");
  }

  private List<String> extraParameters(boolean takesStart, boolean takesClosers) {
    if (rules.isSuffix(rule)) {
      return takesStart ? List.of("int start") : List.of();
    }
    return plan.closers.parameterOf(rule).filter(parameter -> takesClosers).stream().toList();
  }

  private List<String> lines(boolean isGivenStart) {
    if (!steps.usesStart || isGivenStart) {
      return body.lines();
    }
    return Lists.concat(
        List.of("int start = start();"),
        body.lines().stream().map(line -> line.replace("(start())", "(start)")).toList());
  }

  /** Hands the body of a phrase, or of a rule that can nest, to the helper that watches over it. */
  private List<String> guarded(List<String> lines) {
    String opening;
    if (inference.errorKind(rule).isPresent()) {
      opening = "return phrase(" + plan.constants.phrase(rule) + ", () -> ";
    } else if (plan.countsNesting(rule)) {
      opening = result.leavesMethod() ? "return nested(() -> " : "skipNested(() -> ";
    } else {
      return lines;
    }
    if (lines.get(0).startsWith("return switch")) {
      return JavaText.block(
          opening + lines.get(0).substring("return ".length()),
          lines.subList(1, lines.size() - 1).stream().map(String::stripLeading).toList(),
          "});");
    }
    return JavaText.block(opening + "{", lines, "});");
  }

  private RuleMethod method(
      String name,
      List<String> production,
      List<Step> own,
      List<String> lines,
      List<String> extras) {
    List<Part> shape = result.shape();
    String type =
        shape.isEmpty()
            ? "void"
            : shape.size() == 1 ? plan.types.typeOf(shape.get(0)) : plan.holderOf(rule);
    List<String> declared =
        plan.types.declarations(
            Value.shapeOf(parameters), parameters.stream().map(Value::code).toList());
    String header =
        "private "
            + type
            + " "
            + name
            + "("
            + String.join(", ", Lists.concat(declared, extras))
            + ") {";
    List<String> kinds =
        Step.within(own)
            .filter(Build.class::isInstance)
            .map(build -> ((Build) build).kind().label())
            .distinct()
            .toList();
    List<String> code =
        lines.isEmpty() ? List.of(header + "}") : JavaText.block(header, lines, "}");
    return new RuleMethod(name, rule.name(), production, kinds, body.withNames(code));
  }
}
