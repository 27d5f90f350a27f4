package org.minitri.skeleton.internal.ast;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minitri.skeleton.internal.rules.Kind;
import org.minitri.skeleton.internal.shapes.Part;
import org.minitri.skeleton.internal.shapes.Part.Count;

/** The part that one child plays in a node, as the keywords and marks around it suggest. */
final class ChildRole {
  private static final Set<String> BEFORE_CONDITIONS =
      Set.of("if", "while", "until", "unless", "when", "elif", "elsif", "elseif", "assert");
  private static final Set<String> BECOMES = Set.of(":=", "=", "<-", "~");

  /** The keywords and marks that name what follows them, whatever else the node has. */
  private static final Map<String, String> NAMING =
      Map.ofEntries(
          Map.entry("then", "thenBranch"),
          Map.entry("else", "elseBranch"),
          Map.entry("do", "body"),
          Map.entry("repeat", "body"),
          Map.entry("loop", "body"),
          Map.entry("from", "from"),
          Map.entry("to", "to"),
          Map.entry("downto", "to"),
          Map.entry("..", "to"),
          Map.entry("by", "step"),
          Map.entry("step", "step"));

  private final Kind kind;
  private final List<Part> children;
  private final int index;
  private final Part part;
  private final String after;
  private final String next;
  private final boolean isLast;

  ChildRole(Kind kind, List<Part> children, int index) {
    this.kind = kind;
    this.children = children;
    this.index = index;
    this.part = children.get(index);
    this.after = keywordBefore(index);
    this.next = keywordBefore(index + 1);
    this.isLast = index == children.size() - 1;
  }

  Optional<String> name() {
    if (NAMING.containsKey(after)) {
      return Optional.of(NAMING.get(after));
    }
    if (part.count() == Count.MANY) {
      return Optional.of("arguments").filter(name -> after.equals("(") && isCall());
    }
    return Optional.ofNullable(inStatement()).or(() -> Optional.ofNullable(inExpression()));
  }

  private @Nullable String inStatement() {
    String previous = keywordBefore(index - 1);
    if (BEFORE_CONDITIONS.contains(after)) {
      return "condition";
    } else if (BEFORE_CONDITIONS.contains(previous)) {
      return previous.equals("if") || next.equals("else") ? "thenBranch" : "body";
    } else if (isLast
        && index > 0
        && (after.equals("in") || (after.equals(")") && holdsOwnKind()))) {
      return "body";
    } else if (next.equals("..") || (next.endsWith("to") && NAMING.containsKey(next))) {
      return "from";
    } else if (isBinary() || (children.size() == 1 && holdsOwnKind())) {
      return null;
    } else if (BECOMES.contains(after) || after.equals("return")) {
      return "value";
    }
    return BECOMES.contains(next) && index == 0 && after.isEmpty() && !isType() ? "target" : null;
  }

  /** In a declaration {@code Type Name "=" Expression}, the type is no target. */
  private boolean isType() {
    return part.symbol().toLowerCase(Locale.ROOT).contains("type");
  }

  private @Nullable String inExpression() {
    if (children.size() == 3 && keywordBefore(1).equals("?")) {
      return List.of("condition", "thenBranch", "elseBranch").get(index);
    } else if (after.equals("[") && (index > 0 || BECOMES.contains(next))) {
      return "index";
    } else if (index == 0 && holdsOwnKind() && (next.equals("[") || next.equals("("))) {
      return next.equals("[") ? "base" : "callee";
    } else if (isBinary()) {
      return isLast ? "right" : "left";
    }
    return children.size() == 1 && holdsOwnKind() && part.count() == Count.ONE ? "operand" : null;
  }

  private boolean isCall() {
    return kind.label().toLowerCase(Locale.ROOT).matches(".*(call|apply|invo).*");
  }

  private boolean holdsOwnKind() {
    return part.kinds().contains(kind);
  }

  /** Two operands of one type, or two levels of precedence, with no keyword before the first. */
  private boolean isBinary() {
    if (children.size() != 2 || children.stream().anyMatch(child -> child.count() != Count.ONE)) {
      return false;
    }
    Part left = children.get(0);
    Part right = children.get(1);
    return !left.after().matches("\\p{L}+|\\[")
        && !right.after().equals(":=")
        && (left.isWithin(right) || right.isWithin(left) || left.kinds().contains(kind));
  }

  private String keywordBefore(int child) {
    boolean exists = child >= 0 && child < children.size();
    return exists ? children.get(child).after().toLowerCase(Locale.ROOT) : "";
  }
}
