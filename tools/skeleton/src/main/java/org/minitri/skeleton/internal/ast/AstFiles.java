package org.minitri.skeleton.internal.ast;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.skeleton.internal.rules.Kind;
import org.minitri.skeleton.internal.rules.Rules;
import org.minitri.skeleton.internal.shapes.Categories;
import org.minitri.skeleton.internal.text.JavaFiles;
import org.minitri.skeleton.internal.text.JavaText;
import org.minitri.skeleton.internal.text.Template;

/** Writes the package of the tree. A category's file holds the records of its kinds. */
public final class AstFiles {
  private static final String PACKAGE = "frontend.ast";

  private final Rules rules;
  private final NodeTypes types;
  private final Categories categories;

  private AstFiles(Rules rules, NodeTypes types) {
    this.rules = rules;
    this.types = types;
    this.categories = types.categories();
  }

  public static void addTo(JavaFiles files, Rules rules, NodeTypes types) {
    AstFiles ast = new AstFiles(rules, types);
    Map<String, List<String>> classes = new HashMap<>(Map.of("Visitor", ast.visitor()));
    for (Set<Kind> category : ast.categories.all()) {
      classes.put(types.nameOf(category), ast.category(category));
    }
    for (Kind kind : types.kinds()) {
      if (types.homeOf(kind).isEmpty()) {
        classes.put(types.nameOf(kind), ast.record(kind));
      }
    }
    List<JavaFiles.Import> imports = types.imports();
    classes.forEach((name, lines) -> files.add(PACKAGE, name, String.join("\n", lines), imports));
    files.add(PACKAGE, "Node", new Template());
    files.add(PACKAGE, "TextDump", new Template());
    if (rules.language().givesParseTree()) {
      files.add(
          PACKAGE, "Leaf", new Template().with("supertypes", ast.supertypes(Set.of(Kind.LEAF))));
    }
  }

  private List<String> category(Set<Kind> category) {
    List<List<String>> members = new ArrayList<>();
    sharedLabel(category).ifPresent(label -> members.add(kindMethod("default", label)));
    types.kindsIn(category).forEach(kind -> members.add(record(kind)));
    String header =
        "public sealed interface " + types.nameOf(category) + " extends " + supertypes(category);
    String rule = categories.rulesOf(category).get(0).name();
    return Lists.concat(
        List.of("/** What the rule " + rule.replaceAll("[^\\p{L}\\p{N}'_-]+", " ") + " reads. */"),
        JavaText.block(header + permits(category) + " {", JavaText.paragraphs(members), "}"));
  }

  /** In a parse tree, all the records of a rule go by its name. */
  private Optional<String> sharedLabel(Set<Kind> category) {
    List<String> labels = category.stream().map(Kind::label).distinct().toList();
    return labels.size() == 1 ? Optional.of(labels.get(0)) : Optional.empty();
  }

  private String supertypes(Set<Kind> kinds) {
    List<Set<Kind>> above = categories.above(kinds);
    return above.isEmpty() ? "Node" : above.stream().map(types::nameOf).collect(joining(", "));
  }

  /** Java works the list out if all the subtypes stand in the same file. */
  private String permits(Set<Kind> category) {
    List<String> subtypes = new ArrayList<>();
    for (Set<Kind> other : categories.all()) {
      if (categories.above(other).contains(category)) {
        subtypes.add(types.nameOf(other));
      }
    }
    for (Kind kind : withLeaf()) {
      if (categories.above(Set.of(kind)).contains(category)) {
        subtypes.add(types.pathOf(kind));
      }
    }
    boolean areAllHere = subtypes.size() == types.kindsIn(category).size();
    return areAllHere ? "" : " permits " + String.join(", ", subtypes);
  }

  private List<String> record(Kind kind) {
    String name = types.nameOf(kind);
    List<String> partNames = types.partNamesOf(kind);
    List<String> parts = types.declarations(types.partsOf(kind), partNames);
    List<List<String>> methods = new ArrayList<>();
    if (!name.equals(kind.label()) && types.homeOf(kind).flatMap(this::sharedLabel).isEmpty()) {
      methods.add(kindMethod("public", kind.label()));
    }
    methods.add(
        override("public List<?> parts()", "List.of(" + String.join(", ", partNames) + ")"));
    methods.add(
        override("public <R> R accept(Visitor<R> visitor)", "visitor.visit" + name + "(this)"));
    String header =
        (types.homeOf(kind).isEmpty() ? "public record " : "record ")
            + name
            + "("
            + String.join(", ", Lists.concat(parts, List.of("Span span")))
            + ")"
            + " implements "
            + supertypes(Set.of(kind));
    return Lists.concat(
        comment(kind), JavaText.block(header + " {", JavaText.paragraphs(methods), "}"));
  }

  private List<String> comment(Kind kind) {
    if (kind.role() == Kind.Role.ERROR) {
      return List.of("/** Stands for a phrase that could not be read. */");
    }
    List<String> productions = rules.productions().building(kind);
    return productions.isEmpty()
        ? List.of("/** Holds what the start rule reads, unless that is one node. */")
        : JavaText.comment(productions);
  }

  private static List<String> kindMethod(String modifier, String label) {
    return override(modifier + " String kind()", JavaText.literal(label));
  }

  private static List<String> override(String signature, String result) {
    return List.of("@Override", signature + " {", "  return " + result + ";", "}");
  }

  private List<Kind> withLeaf() {
    return Lists.concat(
        types.kinds(), rules.language().givesParseTree() ? List.of(Kind.LEAF) : List.of());
  }

  private List<String> visitor() {
    Map<Optional<Set<Kind>>, List<String>> groups = new LinkedHashMap<>();
    for (Kind kind : withLeaf()) {
      String name = types.nameOf(kind);
      groups
          .computeIfAbsent(types.homeOf(kind), unused -> new ArrayList<>())
          .add("R visit" + name + "(" + name + " node);");
    }
    return Lists.concat(
        List.of(
            "/** A pass over the tree, such as a checker: it has a method for each kind of node. */"),
        JavaText.block(
            "public interface Visitor<R> {",
            JavaText.paragraphs(List.copyOf(groups.values())),
            "}"));
  }
}
