package org.minitri.checker;

import java.util.ArrayList;
import java.util.List;
import org.minitri.ast.Node;
import org.minitri.ast.Program;
import org.minitri.ast.Walker;
import org.minitri.parser.ParseResult;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.scanner.Language;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** A program that has been parsed and checked. */
record Checked(Source source, Program program, CheckResult result) {
  static Checked triangle(String text) {
    return of(Source.of("test.tri", text));
  }

  static Checked mini(String text) {
    return of(Source.of("test.mt", text));
  }

  private static Checked of(Source source) {
    ParseResult parsed = new HandwrittenParser().parse(source);
    return new Checked(
        source, parsed.program(), Checker.check(parsed, source, Language.ofFile(source.name())));
  }

  List<Diagnostic> errors() {
    return result.diagnostics();
  }

  /** Returns each error's code, and the text that it points at. */
  String summary() {
    return String.join(
        ", ", errors().stream().map(e -> e.code() + " " + source.text(e.span())).toList());
  }

  /** Returns the last and innermost node with this text. */
  Node node(String text) {
    List<Node> found = new ArrayList<>();
    Walker.walk(
        program,
        (node, depth) -> {
          if (source.text(node.span()).equals(text)) {
            found.add(node);
          }
        });
    return found.get(found.size() - 1);
  }
}
