package org.minitri.differential;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minitri.ast.Node;
import org.minitri.differential.Difference.Kind;
import org.minitri.parser.ParseResult;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.Span;

/** Finds the first difference between two results. Nothing here recurses. */
public final class Comparison {
  static final String ACCEPTS = "accepts";
  static final String REJECTS = "rejects: ";
  private static final int LONGEST_PATH = 12;

  /** Two nodes at the same place, and the way there from the roots. */
  private record Pair(Node left, Node right, @Nullable Pair parent, int index) {}

  private Comparison() {}

  /** Compares the verdicts, then the trees with their spans, then the diagnostics. */
  public static Optional<Difference> of(Source source, ParseResult left, ParseResult right) {
    if (left.hasErrors() != right.hasErrors()) {
      return Optional.of(
          new Difference(Kind.VERDICT, "", verdict(source, left), verdict(source, right)));
    }
    return trees(left.program(), right.program(), null)
        .or(() -> trees(left.program(), right.program(), source))
        .or(() -> diagnostics(source, left.diagnostics(), right.diagnostics()));
  }

  /** Compares what the text dump shows: kinds, spellings and children, but not spans. */
  public static Optional<Difference> ofShapes(Node left, Node right) {
    return trees(left, right, null);
  }

  static String verdict(Source source, ParseResult result) {
    return verdict(source, result.errors());
  }

  static String verdict(Source source, List<Diagnostic> errors) {
    return errors.isEmpty() ? ACCEPTS : REJECTS + brief(source, errors.get(0));
  }

  /** Compares spans too if there is a source to show them in. */
  private static Optional<Difference> trees(
      Node leftRoot, Node rightRoot, @Nullable Source source) {
    Deque<Pair> pending = new ArrayDeque<>();
    pending.push(new Pair(leftRoot, rightRoot, null, 0));
    while (!pending.isEmpty()) {
      Pair pair = pending.pop();
      Node left = pair.left();
      Node right = pair.right();
      if (left.getClass() != right.getClass() || !left.spelling().equals(right.spelling())) {
        return Optional.of(new Difference(Kind.TREE, path(pair), label(left), label(right)));
      }
      if (source != null && left.packedSpan() != right.packedSpan()) {
        return Optional.of(
            new Difference(
                Kind.SPAN, path(pair), place(source, left.span()), place(source, right.span())));
      }
      List<Node> lefts = left.children();
      List<Node> rights = right.children();
      if (lefts.size() != rights.size()) {
        return Optional.of(
            new Difference(Kind.TREE, path(pair), children(lefts), children(rights)));
      }
      for (int i = lefts.size() - 1; i >= 0; i--) {
        pending.push(new Pair(lefts.get(i), rights.get(i), pair, i));
      }
    }
    return Optional.empty();
  }

  private static Optional<Difference> diagnostics(
      Source source, List<Diagnostic> left, List<Diagnostic> right) {
    for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
      if (i == left.size() || i == right.size() || !left.get(i).equals(right.get(i))) {
        String one = i < left.size() ? brief(source, left.get(i)) : "none";
        String other = i < right.size() ? brief(source, right.get(i)) : "none";
        boolean detail = one.equals(other);
        return Optional.of(
            new Difference(
                Kind.DIAGNOSTIC,
                "diagnostic " + (i + 1),
                detail ? left.get(i).toString() : one,
                detail ? right.get(i).toString() : other));
      }
    }
    return Optional.empty();
  }

  /** Returns a path such as {@code Program/IfCommand[1]}, where 1 means the first child. */
  private static String path(Pair last) {
    Deque<String> steps = new ArrayDeque<>();
    for (Pair pair = last; pair != null; pair = pair.parent()) {
      if (steps.size() == LONGEST_PATH) {
        steps.push("...");
        break;
      }
      steps.push(
          pair.left().kind() + (pair.parent() == null ? "" : "[" + (pair.index() + 1) + "]"));
    }
    return String.join("/", steps);
  }

  private static String label(Node node) {
    return (node.kind() + " " + node.spelling()).strip();
  }

  private static String children(List<Node> children) {
    return children.size() + (children.size() == 1 ? " child" : " children");
  }

  private static String place(Source source, Span span) {
    return position(source, span.start()) + "-" + position(source, span.end());
  }

  /** A faulty parser may give an offset that the text does not have. */
  private static String position(Source source, int offset) {
    return offset <= source.text().length()
        ? source.position(offset).toString()
        : "offset " + offset;
  }

  private static String brief(Source source, Diagnostic diagnostic) {
    return position(source, diagnostic.span().start())
        + ": "
        + diagnostic.message()
        + " ["
        + diagnostic.code()
        + "]";
  }
}
