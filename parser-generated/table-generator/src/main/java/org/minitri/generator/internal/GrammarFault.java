package org.minitri.generator.internal;

import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.Span;

/** Why no parser can be generated from a grammar. The message is for the grammar's author. */
final class GrammarFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  GrammarFault(String message) {
    super("\n" + message, null, false, false);
  }

  GrammarFault(Source source, Span span, String message) {
    this(Diagnostic.error("parser-grammar", message, span).render(source));
  }
}
