package org.minitri.differential;

import org.minitri.ast.Dump;
import org.minitri.parser.ParseResult;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** A parser's result as lines that can stand beside another's. */
final class ResultText {
  private ResultText() {}

  static String of(Source source, ParseResult result) {
    StringBuilder text = new StringBuilder(Dump.text(result.program()));
    for (Diagnostic diagnostic : result.diagnostics()) {
      int offset = Math.min(diagnostic.span().start(), source.text().length());
      text.append(source.position(offset)).append(": ").append(diagnostic.message()).append('\n');
    }
    return text.toString();
  }
}
