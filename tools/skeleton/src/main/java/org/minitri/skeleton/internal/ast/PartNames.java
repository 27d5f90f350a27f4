package org.minitri.skeleton.internal.ast;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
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

  private static final Set<String> BEFORE_CONDITIONS =
      Set.of("if", "while", "until", "unless", "when", "elif", "elsif", "elseif", "assert");
  private static final Set<String> BECOMES = Set.of(":=", "=", "<-", "~");
  private static final Set<String> BEFORE_BODIES = Set.of("do", "repeat", "loop");
  private static final Set<String> BOUNDS = Set.of("from", "to", "downto", "step", "by");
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
      roleOf(i, subtrees, kind).ifPresent(role -> names.set(index, role));
    }
    return names;
  }

  private static Optional<String> roleOf(int index, List<Part> nodes, Kind kind) {
    Part part = nodes.get(index);
    String after = keywordBefore(part);
    boolean isLast = index == nodes.size() - 1;
    String next = isLast ? "" : keywordBefore(nodes.get(index + 1));
    String previous = index == 0 ? "" : keywordBefore(nodes.get(index - 1));
    if (after.equals("then") || after.equals("else")) {
      return Optional.of(after + "Branch");
    } else if (BEFORE_BODIES.contains(after)) {
      return Optional.of("body");
    } else if (BEFORE_CONDITIONS.contains(previous) && part.count() != Count.MANY) {
      return Optional.of(previous.equals("if") || next.equals("else") ? "thenBranch" : "body");
    } else if (part.count() == Count.MANY) {
      return Optional.empty();
    } else if (BEFORE_CONDITIONS.contains(after)) {
      return Optional.of("condition");
    } else if (BOUNDS.contains(after)) {
      return Optional.of(after);
    } else if (after.equals("[") && index > 0) {
      return Optional.of("index");
    } else if (isBinary(nodes, kind)) {
      return Optional.of(isLast ? "right" : next.equals("[") ? "base" : "left");
    } else if (BECOMES.contains(after) || after.equals("return")) {
      return Optional.of("value");
    } else if (BECOMES.contains(next) && index == 0 && after.isEmpty()) {
      return Optional.of("target");
    } else if (nodes.size() == 1 && part.kinds().contains(kind) && part.count() == Count.ONE) {
      return Optional.of("operand");
    }
    return isLast && index > 0 && after.equals("in") ? Optional.of("body") : Optional.empty();
  }

  /** Two operands of one type, or two levels of precedence, with no keyword before the first. */
  private static boolean isBinary(List<Part> nodes, Kind kind) {
    if (nodes.size() != 2 || nodes.stream().anyMatch(part -> part.count() != Count.ONE)) {
      return false;
    }
    Part left = nodes.get(0);
    Part right = nodes.get(1);
    return !left.after().matches("\\p{L}+")
        && !right.after().equals(":=")
        && (left.isWithin(right) || right.isWithin(left) || left.kinds().contains(kind));
  }

  private static String keywordBefore(Part part) {
    return part.after().toLowerCase(Locale.ROOT);
  }

  private static boolean isLeaf(Part part) {
    return part.kinds().contains(Kind.LEAF);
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
      name = Words.of(typeNames.apply(part.kinds())).camel();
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
