package org.minitri.repair.internal.triangle;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minitri.scanner.Language;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.Tokens;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;

/** Finds text that is valid but does not mean what a programmer would take it to. */
public final class MisleadingText {
  private static final String NOT_EQUAL = "to test that a and b differ, write \\(a = b)";

  /** What to write in Mini-Triangle for the operators of two characters that people reach for. */
  private static final Map<String, String> INSTEAD =
      Map.of(
          "<=", "for a <= b, write \\(a > b)",
          ">=", "for a >= b, write \\(a < b)",
          "\\=", NOT_EQUAL,
          "/=", NOT_EQUAL,
          "<>", NOT_EQUAL,
          "==", "to compare, write one '='",
          "//", "a comment starts with '!'");

  private MisleadingText() {}

  /** Returns the warnings for the lines that have none of the errors. */
  public static List<Diagnostic> of(Tokens tokens, List<Diagnostic> errors) {
    List<Diagnostic> warnings = new ArrayList<>();
    if (tokens.language() == Language.MINI_TRIANGLE) {
      findJoinedOperators(tokens, warnings);
    }
    if (errors.isEmpty() && tokens.source().text().contains("!=")) {
      findNotEqual(tokens, warnings);
    }
    if (!errors.isEmpty()) {
      BitSet faulty = new BitSet();
      errors.forEach(error -> faulty.set(lineOf(tokens, error)));
      warnings.removeIf(warning -> faulty.get(lineOf(tokens, warning)));
    }
    return warnings;
  }

  private static int lineOf(Tokens tokens, Diagnostic diagnostic) {
    return tokens.source().position(diagnostic.span().start()).line();
  }

  private static void findJoinedOperators(Tokens tokens, List<Diagnostic> warnings) {
    for (int i = 1; i < tokens.size(); i++) {
      if (tokens.kind(i) == TokenKind.OPERATOR
          && tokens.kind(i - 1) == TokenKind.OPERATOR
          && tokens.end(i - 1) == tokens.start(i)
          && tokens.end(i) > tokens.start(i)
          && looksLikeOne(tokens.spelling(i - 1), tokens.spelling(i))) {
        String first = tokens.spelling(i - 1);
        String second = tokens.spelling(i);
        String message =
            "'"
                + first
                + second
                + "' is two operators in Mini-Triangle: a "
                + first
                + second
                + " b means a "
                + first
                + " ("
                + second
                + " b)";
        warnings.add(
            Diagnostic.warning(
                    "joined-operators", message, new Span(tokens.start(i - 1), tokens.end(i)))
                .withHelp(
                    INSTEAD.getOrDefault(
                        first + second, "if you mean that, put a space between them")));
        while (tokens.kind(i + 1) == TokenKind.OPERATOR && tokens.end(i) == tokens.start(i + 1)) {
          i++;
        }
      }
    }
  }

  /** In {@code a*-b} and {@code a=\b}, the second operator is plainly a prefix. */
  private static boolean looksLikeOne(String first, String second) {
    return !"+-\\".contains(second) || first.equals(second) || (first + second).equals("/\\");
  }

  private static void findNotEqual(Tokens tokens, List<Diagnostic> warnings) {
    Matcher comment = Pattern.compile("[ \\t]*+(!=)(?!=)").matcher(tokens.source().text());
    for (int i = 0; i < tokens.size() - 1; i++) {
      boolean endsOperand = !tokens.kind(i).hasFixedSpelling() || ")]".contains(tokens.spelling(i));
      if (endsOperand && comment.region(tokens.end(i), comment.regionEnd()).lookingAt()) {
        warnings.add(
            Diagnostic.warning(
                    "not-equal",
                    "'!=' starts a comment, so the rest of this line is ignored",
                    new Span(comment.start(1), comment.end(1)))
                .withHelp(
                    tokens.language() == Language.TRIANGLE
                        ? "\"not equal\" is written '\\='"
                        : NOT_EQUAL));
      }
    }
  }
}
