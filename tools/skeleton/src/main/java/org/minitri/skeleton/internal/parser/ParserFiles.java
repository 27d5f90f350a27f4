package org.minitri.skeleton.internal.parser;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.skeleton.internal.ast.NodeTypes;
import org.minitri.skeleton.internal.rules.Rules;
import org.minitri.skeleton.internal.scanner.TokenNames;
import org.minitri.skeleton.internal.shapes.Part;
import org.minitri.skeleton.internal.text.JavaFiles;
import org.minitri.skeleton.internal.text.JavaText;
import org.minitri.skeleton.internal.text.Template;

/** Writes the package of the parser, with just the helpers that its rules use. */
public final class ParserFiles {
  private static final String PACKAGE = "frontend.parser";
  private static final List<String> OPTIONAL_HELPERS =
      List.of("acceptSpelling", "acceptIf", "phrase", "skipNested", "nextItem", "atItem");

  private final ParserPlan plan;
  private final List<RuleMethod> methods = new ArrayList<>();
  private final List<List<String>> members = new ArrayList<>();
  private final List<Part> tree;

  public ParserFiles(Rules rules, NodeTypes types, TokenNames tokens) {
    this.plan = new ParserPlan(rules, types, tokens);
    this.tree = types.inference().after(rules.rootSteps(), List.of());
    if (rules.isSuffix(rules.start())
        || plan.closers.parameterOf(rules.start()).isPresent()
        || !Part.isOneNode(types.inference().resultOf(rules.start()))) {
      methods.add(MethodWriter.ofRoot(plan, tree));
      members.add(
          Lists.concat(
              List.of("/** Reads the whole text by the start rule, and makes one tree of it. */"),
              methods.get(0).code()));
    }
    for (Nonterminal rule : rules.all()) {
      for (RuleMethod method : MethodWriter.ofRule(plan, rule)) {
        methods.add(method);
        members.add(Lists.concat(JavaText.comment(method.production()), method.code()));
      }
      if (!plan.holderOf(rule).isEmpty()) {
        members.add(holder(rule));
      }
    }
  }

  private List<String> holder(Nonterminal rule) {
    List<Part> parts = plan.types.inference().resultOf(rule);
    List<String> declared = plan.types.declarations(parts, plan.types.namesFor(parts));
    return List.of(
        "/** What {@link #" + plan.methodOf(rule) + "} passes up to a node of its caller. */",
        "private record " + plan.holderOf(rule) + "(" + String.join(", ", declared) + ") {}");
  }

  public List<RuleMethod> methods() {
    return List.copyOf(methods);
  }

  public void addTo(JavaFiles files) {
    String code = methods.stream().flatMap(method -> method.code().stream()).collect(joining("\n"));
    Set<String> used = new HashSet<>(OPTIONAL_HELPERS);
    used.removeIf(helper -> !code.contains(helper + "("));
    boolean skips = used.contains("phrase") || used.contains("nextItem") || used.contains("atItem");
    boolean hasSets = skips || plan.constants.hasSets();
    Template template =
        new Template()
            .when("leaves", plan.rules.language().givesParseTree())
            .when("acceptIf", used.contains("nextItem"))
            .when("skipping", skips)
            .when("sets", used.contains("atItem") || code.contains("at(FIRST_"));
    used.forEach(helper -> template.when(helper, true));
    Map<String, Boolean> optional =
        Map.of(
            "TokenSet",
            hasSets,
            "Phrase",
            used.contains("phrase"),
            "ListRule",
            used.contains("nextItem"));
    for (String type :
        List.of(
            "Expectations",
            "ListRule",
            "ParseResult",
            "Phrase",
            "RecoveringCursor",
            "TokenCursor",
            "TokenSet")) {
      if (optional.getOrDefault(type, true)) {
        files.add(PACKAGE, type, template);
      }
    }
    files.add(PACKAGE, "Parser", parser(), imports());
  }

  private String parser() {
    boolean hasRoot = methods.get(0).production().isEmpty();
    return new Template()
        .with("constants", String.join("\n", JavaText.indented(plan.constants.declarations())))
        .with("Root", plan.types.typeOf(tree.get(0)))
        .with("startMethod", hasRoot ? methods.get(0).name() : plan.methodOf(plan.rules.start()))
        .with("methods", String.join("\n", JavaText.indented(JavaText.paragraphs(members))))
        .fillResource("Parser.java.txt");
  }

  private List<JavaFiles.Import> imports() {
    List<JavaFiles.Import> imports = new ArrayList<>(plan.types.imports());
    imports.add(JavaFiles.Import.of("frontend.source.Source"));
    imports.add(JavaFiles.Import.of("frontend.scanner.TokenKind"));
    plan.tokens.all().forEach(token -> imports.add(JavaFiles.Import.ofToken(token)));
    return imports;
  }
}
