package org.minitri.grammar;


import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.minitri.grammar.internal.reader.NotationReader;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** Reads a grammar in any {@link Notation}. */
public final class GrammarReader {
  private GrammarReader() {}

  /** Reads a grammar in the notation that the source's name implies. */
  public static ReadResult read(Source source) {
    return read(source, Notation.ofFile(source.name()));
  }

  public static ReadResult read(Source source, Notation notation) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    Optional<Grammar> grammar =
        NotationReader.read(source, notation, diagnostics)
            .flatMap(written -> Lowering.lower(written, diagnostics));
    diagnostics.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
    return new ReadResult(grammar, diagnostics);
  }
}
