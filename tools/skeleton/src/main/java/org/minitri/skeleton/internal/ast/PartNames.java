package org.minitri.skeleton.internal.ast;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.minitri.ast.Visitor;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.skeleton.internal.rules.Kind;
import org.minitri.skeleton.internal.shapes.Part;
import org.minitri.skeleton.internal.shapes.Part.Count;
import org.minitri.skeleton.internal.text.NameScope;
import org.minitri.skeleton.internal.text.Words;

/** Names the parts of a node by the part that each plays, as far as its rule shows that. */
public final class PartNames {
  /** What a record cannot call a part, and what the parser's methods keep for themselves. */
  public static final List<String> RESERVED =
      List.of(
          "children",
          "clone",
          "closer",
          "closers",
          "finalize",
          "getClass",
          "hashCode",
          "kind",
          "notify",
          "notifyAll",
          "parts",
          "span",
          "spellings",
          "start",
          "toString",
          "wait",
          "visitor",
          "yield");

  private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth");

  private final Function<Set<Kind>, String> typeNames;

  PartNames(Function<Set<Kind>, String> typeNames) {
    this.typeNames = typeNames;
  }

  List<String> of(Kind kind, List<Part> parts) {
    return asInTriangle(kind, parts).orElseGet(() -> distinct(inferred(kind, parts), parts));
  }

  /**
   * A kind that Triangle has too, with the same sorts of parts, keeps the names that it has there.
   */
  private Optional<List<String>> asInTriangle(Kind kind, List<Part> parts) {
    List<RecordComponent> known =
        Stream.of(Visitor.class.getMethods())
            .flatMap(method -> Stream.of(method.getParameterTypes()))
            .filter(type -> type.isRecord() && type.getSimpleName().equals(kind.label()))
            .flatMap(type -> Stream.of(type.getRecordComponents()))
            .filter(component -> component.getType() != long.class)
            .toList();
    boolean isAlike =
        known.size() == parts.size()
            && IntStream.range(0, parts.size()).allMatch(i -> isLike(parts.get(i), known.get(i)));
    return isAlike
        ? Optional.of(known.stream().map(RecordComponent::getName).toList())
        : Optional.empty();
  }

  private boolean isLike(Part part, RecordComponent component) {
    String type = part.count() == Count.MANY ? "List" : typeNames.apply(part.kinds());
    return type.equals(component.getType().getSimpleName());
  }

  private List<String> inferred(Kind kind, List<Part> parts) {
    List<Integer> nodes =
        IntStream.range(0, parts.size())
            .filter(i -> !parts.get(i).isSpelling() && !isLeaf(parts.get(i)))
            .boxed()
            .toList();
    List<String> names = new ArrayList<>(parts.stream().map(this::plainName).toList());
    List<Part> subtrees = nodes.stream().map(parts::get).toList();
    for (int i = 0; i < nodes.size(); i++) {
      int index = nodes.get(i);
      new ChildRole(kind, subtrees, i).name().ifPresent(role -> names.set(index, role));
    }
    return names;
  }

  private static boolean isLeaf(Part part) {
    return part.kinds().equals(Set.of(Kind.LEAF));
  }

  /** Returns a name that goes by a part's type, token or rule alone. */
  private String plainName(Part part) {
    Words symbol =
        Words.of(part.symbol().startsWith("\"") ? Quotes.unquote(part.symbol()) : part.symbol());
    boolean isMany = part.count() == Count.MANY;
    if (isMany && symbol.last().matches(".*[^s]s|list")) {
      return symbol.camel();
    }
    String name;
    if (part.isSpelling() || isLeaf(part)) {
      name = nameOfToken(symbol, part.symbol().matches("\"\\p{L}.*"));
    } else if (part.kinds().contains(Kind.ANY)) {
      name = isMany || part.symbol().isEmpty() ? "item" : symbol.camel();
    } else {
      name = Words.of(typeNames.apply(part.kinds()).replaceFirst("(?<=.)Node\\d*$", "")).camel();
    }
    return isMany ? Words.plural(name) : name;
  }

  private static String nameOfToken(Words token, boolean isKeyword) {
    if (isKeyword) {
      return token.camel() + "Keyword";
    }
    return switch (token.last()) {
      case "id", "ident", "identifier" -> token.all().size() == 1 ? "name" : token.camel();
      case "literal", "lit" -> "literal";
      default -> token.camel();
    };
  }

  /** Parts of one name are told apart by the keywords before them, or else by their order. */
  private static List<String> distinct(List<String> names, List<Part> parts) {
    NameScope scope = new NameScope(RESERVED);
    List<String> distinct = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      int twins = Collections.frequency(names, name);
      int before = Collections.frequency(names.subList(0, i), name);
      String after = parts.get(i).after();
      if (twins > 1 && after.matches("\\p{L}+")) {
        name = Words.of(after + " " + name).camel();
      } else if (twins > 1 && twins <= ORDINALS.size()) {
        name = Words.of(ORDINALS.get(before) + " " + name).camel();
      }
      boolean isReserved = SourceVersion.isKeyword(name) || RESERVED.contains(name);
      distinct.add(
          scope.claim(isReserved ? name + (parts.get(i).isSpelling() ? "Text" : "Part") : name));
    }
    return distinct;
  }
}
