package org.minitri.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.minitri.grammar.internal.inheritance.Inheritance;
import org.minitri.grammar.internal.reader.NotationReader;
import org.minitri.grammar.internal.reader.TolerantReader;
import org.minitri.grammar.internal.reader.WrittenGrammar;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/**
 * Reads a grammar. With {@code minitri-grammar} that is any form that {@code minitri grammar}
 * reads; with {@code minitri-grammar-core} alone it is strict BNF or EBNF.
 */
public final class GrammarReader {
  private static final Optional<TolerantReader> TOLERANT =
      ServiceLoader.load(TolerantReader.class, GrammarReader.class.getClassLoader()).findFirst();

  private GrammarReader() {}

  /** Reads a grammar in the notation that its text shows, with its name as a hint. */
  public static ReadResult read(Source source) {
    return read(source, Optional.empty());
  }

  public static ReadResult read(Source source, Notation notation) {
    return read(source, Optional.of(notation));
  }

  private static ReadResult read(Source source, Optional<Notation> notation) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    Optional<WrittenGrammar> written =
        TOLERANT.isPresent() && source.decodingError().isEmpty()
            ? TOLERANT.get().read(source, notation, diagnostics)
            : NotationReader.read(
                source, notation.orElse(Notation.ofFile(source.name())), diagnostics);
    if (written.isPresent() && !written.get().directives("extends").isEmpty()) {
      written = Inheritance.resolve(written.get(), diagnostics);
    }
    Optional<Grammar> grammar =
        written.isEmpty() ? Optional.empty() : Lowering.lower(written.get(), diagnostics);
    diagnostics.sort((a, b) -> Integer.compare(a.span().start(), b.span().start()));
    return new ReadResult(grammar, diagnostics);
  }
}
