package org.minitri.skeleton.internal.ast;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.minitri.skeleton.internal.rules.Kind;
import org.minitri.skeleton.internal.rules.Rules;
import org.minitri.skeleton.internal.shapes.Categories;
import org.minitri.skeleton.internal.shapes.Inference;
import org.minitri.skeleton.internal.shapes.Part;
import org.minitri.skeleton.internal.text.JavaFiles;
import org.minitri.skeleton.internal.text.NameScope;
import org.minitri.skeleton.internal.text.Words;

/** The Java types of a language's tree: a record for each kind, an interface for each category. */
public final class NodeTypes {
  /** The names that the tree's and the parser's sources use, and those that Windows refuses. */
  private static final List<String> RESERVED =
      List.of(
          "ArrayList",
          "Aux",
          "Class",
          "Con",
          "Leaf",
          "List",
          "ListRule",
          "Node",
          "Nul",
          "Object",
          "Optional",
          "Override",
          "ParseResult",
          "Parser",
          "Phrase",
          "Prn",
          "R",
          "RecoveringCursor",
          "Source",
          "Span",
          "String",
          "StringBuilder",
          "TextDump",
          "TokenKind",
          "TokenSet",
          "Visitor");

  private final Rules rules;
  private final Categories categories;
  private final Inference inference;
  private final NameScope scope = new NameScope(RESERVED);

  /** The name of the type of each single kind, and of each category. */
  private final Map<Set<Kind>, String> names = new HashMap<>();

  private final Map<Kind, List<String>> partNames = new HashMap<>();

  public NodeTypes(Rules rules) {
    this.rules = rules;
    this.categories = new Categories(rules);
    this.inference = new Inference(rules, categories::typeOf);
    Stream.of(Kind.SPELLING, Kind.ANY, Kind.LEAF)
        .forEach(kind -> names.put(Set.of(kind), kind.label()));
    // The names that the dump shows have the first claim.
    kinds().stream().filter(this::goesByLabel).forEach(this::nameKind);
    categories.all().forEach(this::nameCategory);
    kinds().stream().filter(kind -> !goesByLabel(kind)).forEach(this::nameKind);
    PartNames namer = new PartNames(this::nameOf);
    inference.records().forEach((kind, parts) -> partNames.put(kind, namer.of(kind, parts)));
  }

  private boolean goesByLabel(Kind kind) {
    return kind.role() != Kind.Role.ERROR && (kind.variant().isEmpty() || homeOf(kind).isEmpty());
  }

  private void nameKind(Kind kind) {
    String name = Words.typeName(kind.label());
    if (!kind.variant().isEmpty() && !goesByLabel(kind)) {
      name = Words.ofOpening(kind.variant()).pascal() + name;
    }
    names.put(Set.of(kind), claim(name));
  }

  /** A category of IfCommand and WhileCommand is Command, whatever its rule is called. */
  private void nameCategory(Set<Kind> category) {
    List<String> wishes = new ArrayList<>();
    categories.rulesOf(category).stream()
        .sorted(Comparator.comparing(rule -> rule.equals(rules.start())))
        .forEach(rule -> wishes.add(Words.typeName(rule.name())));
    List<String> labels =
        kindsIn(category).stream().filter(this::goesByLabel).map(Kind::label).toList();
    Words.sharedEnding(labels)
        .filter(ending -> wishes.stream().anyMatch(wish -> wish.charAt(0) == ending.charAt(0)))
        .ifPresent(ending -> wishes.add(0, ending));
    wishes.add(wishes.get(0) + "Node");
    names.put(category, scope.claim(wishes.toArray(String[]::new)));
  }

  /** Takes a name for a type, which is this one unless it is taken. */
  public String claim(String name) {
    return scope.claim(name, name + "Node");
  }

  public Inference inference() {
    return inference;
  }

  Categories categories() {
    return categories;
  }

  List<Kind> kinds() {
    return List.copyOf(inference.records().keySet());
  }

  /** Returns the category in whose file a kind's record stands, unless it has its own. */
  Optional<Set<Kind>> homeOf(Kind kind) {
    return categories.above(Set.of(kind)).stream()
        .filter(unused -> !kind.equals(Kind.LEAF))
        .findFirst();
  }

  List<Kind> kindsIn(Set<Kind> category) {
    return kinds().stream()
        .filter(kind -> category.contains(kind) && homeOf(kind).equals(Optional.of(category)))
        .toList();
  }

  /** Tells whether a kind is ever built. A sequence that always has one item is not. */
  public boolean has(Kind kind) {
    return partNames.containsKey(kind);
  }

  public String nameOf(Kind kind) {
    return nameOf(Set.of(kind));
  }

  public String nameOf(Set<Kind> kinds) {
    return requireNonNull(names.get(kinds));
  }

  /** Returns a type such as {@code Optional<Command>}. */
  public String typeOf(Part part) {
    String element = nameOf(part.kinds());
    return switch (part.count()) {
      case ONE -> element;
      case OPTIONAL -> "Optional<" + element + ">";
      case MANY -> "List<" + element + ">";
    };
  }

  public List<Part> partsOf(Kind kind) {
    return requireNonNull(inference.records().get(kind));
  }

  public List<String> partNamesOf(Kind kind) {
    return requireNonNull(partNames.get(kind));
  }

  /** Returns names for some parts that belong to no node. */
  public List<String> namesFor(List<Part> parts) {
    return new PartNames(this::nameOf).of(Kind.ANY, parts);
  }

  /** Returns {@code Expression condition} and so on. */
  public List<String> declarations(List<Part> parts, List<String> namesOfParts) {
    return IntStream.range(0, parts.size())
        .mapToObj(i -> typeOf(parts.get(i)) + " " + namesOfParts.get(i))
        .toList();
  }

  /** Returns a record's name as code outside its file can write it without an import. */
  String pathOf(Kind kind) {
    return homeOf(kind).map(home -> nameOf(home) + ".").orElse("") + nameOf(kind);
  }

  /** Returns the imports that code about the tree may need. */
  public List<JavaFiles.Import> imports() {
    return Stream.of(
            Stream.of("java.util.ArrayList", "java.util.List", "java.util.Optional"),
            Stream.of("frontend.source.Span", "frontend.ast.Node", "frontend.ast.Leaf"),
            categories.all().stream().map(category -> "frontend.ast." + nameOf(category)),
            kinds().stream().map(kind -> "frontend.ast." + pathOf(kind)))
        .flatMap(Function.identity())
        .map(JavaFiles.Import::of)
        .toList();
  }
}
