package org.minitri.differential;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.minitri.ast.Dump;
import org.minitri.differential.Difference.Kind;
import org.minitri.differential.internal.generation.LanguageUnderTest;
import org.minitri.differential.internal.report.SideBySide;
import org.minitri.parser.SyntaxResult;
import org.minitri.parser.internal.TreeParser;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.source.Diagnostic;
import org.minitri.source.Position;
import org.minitri.source.Source;

/**
 * Judges a parser from outside, by its verdict, its text dump and the place of its first error.
 *
 * @param parser is given our result too, by which a command's output is limited
 */
record AnswerCheck(
    LanguageUnderTest language,
    TreeParser reference,
    String parserName,
    BiFunction<Source, SyntaxResult, Answer> parser) {

  Optional<Difference> check(Source source) {
    TokenSequence tokens = language.vocabulary().scan(source);
    SyntaxResult ours = reference.parse(tokens);
    Answer theirs = parser.apply(source, ours);
    String verdict = Comparison.verdict(source, ours.errors());
    if (theirs.failure != null || theirs.accepts == ours.hasErrors()) {
      Kind kind = Objects.requireNonNullElse(theirs.failure, Kind.VERDICT);
      return Optional.of(new Difference(kind, "", verdict, theirs.verdict));
    }
    // Our scanner reads on past a pasted character as if its twin were there, and others need not.
    if (theirs.firstError != null
        && tokens.diagnostics().isEmpty()
        && !isPlaceOf(ours.errors().get(0), theirs.firstError, tokens)) {
      return Optional.of(
          new Difference(Kind.DIAGNOSTIC, "the first error", verdict, theirs.verdict));
    }
    return theirs.dump == null
        ? Optional.empty()
        : compareDumps(Dump.text(ours.tree()), theirs.dump);
  }

  String show(Source source) {
    SyntaxResult ours = reference.parse(language.vocabulary().scan(source));
    return SideBySide.of(
        "minitri", ResultText.of(source, ours), parserName, parser.apply(source, ours).details);
  }

  private static boolean isPlaceOf(Diagnostic error, Position theirs, TokenSequence tokens) {
    Position ours = tokens.source().position(error.span().start());
    int order =
        Comparator.comparingInt(Position::line)
            .thenComparingInt(Position::column)
            .compare(theirs, ours);
    boolean atEnd = error.span().equals(tokens.span(tokens.size() - 1));
    return order == 0 || (atEnd && order > 0);
  }

  /** Line ends, spaces before them, and blank lines at the end may differ. */
  private static Optional<Difference> compareDumps(String ours, String theirs) {
    List<String> left = ours.stripTrailing().lines().map(String::stripTrailing).toList();
    List<String> right = theirs.stripTrailing().lines().map(String::stripTrailing).toList();
    for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
      if (i == left.size() || i == right.size() || !left.get(i).equals(right.get(i))) {
        String where =
            "line " + (i + 1) + " of the dump" + (i < left.size() ? ", " + path(left, i) : "");
        return Optional.of(new Difference(Kind.TREE, where, line(left, i), line(right, i)));
      }
    }
    return Optional.empty();
  }

  private static String line(List<String> dump, int index) {
    if (index == dump.size()) {
      return "the end of the dump";
    }
    return dump.get(index).strip() + " (indented by " + indent(dump.get(index)) + ")";
  }

  /** Returns the kinds of a line's node and of its nearest ancestors. */
  private static String path(List<String> dump, int index) {
    Deque<String> steps = new ArrayDeque<>();
    int indent = Integer.MAX_VALUE;
    for (int i = index; i >= 0 && steps.size() < 12; i--) {
      if (indent(dump.get(i)) < indent) {
        indent = indent(dump.get(i));
        steps.push(dump.get(i).strip().split(" ", 2)[0]);
      }
    }
    return String.join("/", steps);
  }

  private static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }
}
