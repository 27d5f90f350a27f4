package org.minitri.differential;

import org.minitri.ast.Dump;
import org.minitri.parser.ParseResult;
import org.minitri.parser.SyntaxResult;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** A parser's result as lines that can stand beside another's. */
final class ResultText {
  private ResultText() {}

  static String ofThrow(Throwable thrown) {
    StackTraceElement[] trace = thrown.getStackTrace();
    return "throws " + thrown + (trace.length > 0 ? " in " + trace[0] : "");
  }

  static String of(Source source, ParseResult result) {
    return of(source, new SyntaxResult(result.program(), result.diagnostics()));
  }

  static String of(Source source, SyntaxResult result) {
    StringBuilder text = new StringBuilder(Dump.text(result.tree()));
    for (Diagnostic diagnostic : result.diagnostics()) {
      int offset = Math.min(diagnostic.span().start(), source.text().length());
      text.append(source.position(offset)).append(": ").append(diagnostic.message()).append('\n');
    }
    return text.toString();
  }
}
