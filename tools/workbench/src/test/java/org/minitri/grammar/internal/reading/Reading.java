package org.minitri.grammar.internal.reading;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.minitri.grammar.Expression;
import org.minitri.grammar.Expression.Name;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.GrammarReader;
import org.minitri.grammar.ReadResult;
import org.minitri.grammar.internal.inheritance.ExpressionTrees;
import org.minitri.grammar.internal.reading.log.ReadingRemarks;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** What the reader makes of a text, in forms that a table of cases can hold. ¶ is a line end. */
record Reading(ReadResult result) {
  static Reading of(String name, String text) {
    return new Reading(GrammarReader.read(Source.of(name, text.replace('¶', '\n'))));
  }

  Grammar grammar() {
    return result.grammar().orElseThrow(() -> new AssertionError(result.diagnostics()));
  }

  /** Returns the rules as EBNF. Terminals that are not words are quoted, and no others. */
  String rules() {
    return grammar().rules().stream()
        .map(
            rule ->
                rule.head()
                    + " -> "
                    + rule.alternatives().stream().map(Reading::text).collect(joining(" | ")))
        .collect(joining("¶"));
  }

  private static String text(Expression alternative) {
    return ExpressionTrees.mapped(
            List.of(alternative),
            part ->
                part instanceof Name name
                    ? new Name(name.name(), !name.name().matches(".*[\\p{L}\\d].*"), name.span())
                    : part)
        .get(0)
        .toString();
  }

  /** Returns the directives that a file could hold. */
  String directives() {
    return grammar().directives().stream()
        .filter(line -> !line.name().startsWith("("))
        .map(line -> "%" + line.name() + " " + String.join(" ", line.args()))
        .collect(joining("¶"));
  }

  List<String> codes() {
    return result.diagnostics().stream().map(Diagnostic::code).toList();
  }

  String notes() {
    return String.join("¶", ReadingRemarks.of(grammar()).notes());
  }
}
