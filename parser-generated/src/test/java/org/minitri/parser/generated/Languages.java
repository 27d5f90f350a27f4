package org.minitri.parser.generated;

import java.util.List;
import java.util.stream.Collectors;
import org.minitri.ast.SyntaxNode;
import org.minitri.parser.SyntaxResult;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** Loads language files from text, and writes trees on one line. */
final class Languages {
  static final String NAMES_AND_NUMBERS = "%token N = /[a-z]+/\n%token I = /[0-9]+/\n";

  private Languages() {}

  static LoadedLanguage load(String file) {
    try {
      return LoadedLanguage.load(Source.of("own.ebnf", file));
    } catch (LanguageFileException e) {
      throw new AssertionError(e.getMessage(), e);
    }
  }

  static SyntaxResult parse(String file, String program) {
    return load(file).parse(Source.of("program", program));
  }

  /** Returns a valid program's tree, or else the first error's message. */
  static String tree(String file, String program) {
    SyntaxResult result = parse(file, program);
    return result.hasErrors() ? result.errors().get(0).message() : oneLine(result.tree());
  }

  static String oneLine(SyntaxNode node) {
    String children =
        node.children().stream().map(Languages::oneLine).collect(Collectors.joining(", "));
    return (node.kind() + " " + node.spelling()).strip()
        + (children.isEmpty() ? "" : "(" + children + ")");
  }

  static List<String> messages(SyntaxResult result) {
    return result.diagnostics().stream().map(Diagnostic::message).toList();
  }
}
