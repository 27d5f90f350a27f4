package org.minitri.checker.internal.errors;

import static org.minitri.checker.internal.errors.CheckerWording.abridge;
import static org.minitri.checker.internal.errors.CheckerWording.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minitri.ast.Expression.BinaryExpression;
import org.minitri.ast.Node;
import org.minitri.ast.Vname.DotVname;
import org.minitri.checker.internal.environment.Binding;
import org.minitri.scanner.Language;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.Tokens;
import org.minitri.source.Diagnostic;
import org.minitri.source.Edit;
import org.minitri.source.Source;
import org.minitri.source.Span;

/**
 * Finds the single tokens that errors point at, where the tree has only the spans of whole phrases.
 * The source is scanned again when the first error asks.
 */
public final class Places {
  /** In tokens, on each side of an error. */
  private static final int LONGEST_CLAUSE = 20;

  private final Source source;
  private final Language language;
  private @Nullable Tokens scanned;

  public Places(Source source, Language language) {
    this.source = source;
    this.language = language;
  }

  /** Returns a name or number that stands first in a node, or after its keyword. */
  Span nameIn(Node node, String spelling) {
    int first = tokenFrom(node.span().start());
    for (int i = first; i <= first + 1 && i < tokens().size(); i++) {
      if (tokens().spelling(i).equals(spelling)) {
        return tokens().span(i);
      }
    }
    return tokens().span(first);
  }

  Span fieldOf(DotVname vname) {
    return tokenBefore(vname.span().end());
  }

  Span operatorOf(BinaryExpression expression) {
    int i = tokenFrom(expression.left().span().end());
    while (tokens().kind(i) == TokenKind.RIGHT_PAREN) {
      i++;
    }
    return tokens().span(i);
  }

  /** Returns an operator with the one that touches it, if there is one before it or else after. */
  Span operatorsAround(Span operator) {
    int i = tokenFrom(operator.start());
    if (areJoinedOperators(i - 1)) {
      return new Span(tokens().start(i - 1), operator.end());
    }
    return areJoinedOperators(i) ? new Span(operator.start(), tokens().end(i + 1)) : operator;
  }

  private boolean areJoinedOperators(int first) {
    return first >= 0
        && tokens().kind(first) == TokenKind.OPERATOR
        && tokens().kind(first + 1) == TokenKind.OPERATOR
        && tokens().end(first) == tokens().start(first + 1);
  }

  /** Returns the first token that starts at an offset or later. */
  Span tokenAfter(int offset) {
    return tokens().span(tokenFrom(offset));
  }

  /** Returns the last token that starts before an offset, or else the first of all. */
  Span tokenBefore(int offset) {
    return tokens().span(Math.max(0, tokenFrom(offset) - 1));
  }

  boolean precedesAnOperator(int offset) {
    return tokens().kind(tokenFrom(offset)) == TokenKind.OPERATOR;
  }

  boolean followsAnOperator(int offset) {
    return tokens().kind(Math.max(0, tokenFrom(offset) - 1)) == TokenKind.OPERATOR;
  }

  /** Tells whether an argument stands in parentheses other than those of its call. */
  boolean isParenthesized(Node argument) {
    int first = tokenFrom(argument.span().start());
    return first >= 2
        && tokens().kind(first - 1) == TokenKind.LEFT_PAREN
        && tokens().kind(first - 2) != TokenKind.IDENTIFIER;
  }

  /** Widens a span to the clause that it is in: as far as a ';' or the end of a line, each way. */
  Span clauseAround(Span span) {
    int first = Math.max(0, tokenFrom(span.start()) - 1);
    int last = tokenFrom(Math.max(span.start(), tokenBefore(span.end()).start()));
    for (int steps = 0; steps < LONGEST_CLAUSE; steps++) {
      if (first > 0 && areInOneClause(first - 1)) {
        first--;
      }
      if (last < tokens().size() - 1 && areInOneClause(last)) {
        last++;
      }
    }
    return new Span(tokens().start(first), tokens().end(last));
  }

  private boolean areInOneClause(int first) {
    return tokens().kind(first) != TokenKind.SEMICOLON
        && tokens().kind(first + 1) != TokenKind.SEMICOLON
        && source.position(tokens().start(first)).line()
            == source.position(tokens().start(first + 1)).line();
  }

  /** Counts how often each name stands in the text, whatever the parser has made of it. */
  Map<String, Integer> occurrencesOfNames() {
    Map<String, Integer> counts = new HashMap<>();
    for (int i = 0; i < tokens().size(); i++) {
      if (tokens().kind(i) == TokenKind.IDENTIFIER) {
        counts.merge(tokens().spelling(i), 1, Integer::sum);
      }
    }
    return counts;
  }

  /** Returns the text of a span on one line, and cut short if it is long. */
  String text(Span span) {
    int end = Math.min(span.end(), span.start() + CheckerWording.LONGEST + 1);
    return abridge(source.text().substring(span.start(), end)).replaceAll("\\s+", " ");
  }

  /** Returns the text of a span after some edits inside it, if that is short and on one line. */
  Optional<String> edited(Span span, List<Edit> edits) {
    if (span.length() > CheckerWording.LONGEST
        || source.text(span).lines().count() > 1
        || !edits.stream().allMatch(edit -> span.contains(edit.span()))) {
      return Optional.empty();
    }
    List<Edit> shifted = new ArrayList<>();
    for (Edit edit : edits) {
      int start = edit.span().start() - span.start();
      shifted.add(new Edit(new Span(start, start + edit.span().length()), edit.replacement()));
    }
    return Optional.of(Edit.apply(source.text(span), shifted));
  }

  /** Adds a note at the declaration of a name, if it has one in the program. */
  Diagnostic withDeclaration(Diagnostic error, Binding binding) {
    Node declaration = binding.declaration();
    return declaration == null
        ? error
        : error.withNote(
            quote(binding.name()) + " is declared here", nameIn(declaration, binding.name()));
  }

  private int tokenFrom(int offset) {
    int low = 0;
    int high = tokens().size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (tokens().start(middle) < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private Tokens tokens() {
    if (scanned == null) {
      scanned = Scanner.scan(source, language);
    }
    return scanned;
  }
}
