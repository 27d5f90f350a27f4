package org.minitri.grammar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.minitri.grammar.internal.LargeStack;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.Span;

/** Reads a grammar in any {@link Notation}. */
public final class GrammarReader {
  private GrammarReader() {}

  /** Reads a grammar in the notation that the source's name implies. */
  public static ReadResult read(Source source) {
    return read(source, Notation.ofFile(source.name()));
  }

  public static ReadResult read(Source source, Notation notation) {
    // Brackets are read by recursion, and the caller's thread may have little stack left.
    return notation == Notation.EBNF
        ? LargeStack.call(() -> readHere(source, notation))
        : readHere(source, notation);
  }

  private static ReadResult readHere(Source source, Notation notation) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    source.decodingError().ifPresent(diagnostics::add);
    Optional<Grammar> grammar =
        diagnostics.isEmpty() ? build(source, notation, diagnostics) : Optional.empty();
    diagnostics.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
    return new ReadResult(hasErrors(diagnostics) ? Optional.empty() : grammar, diagnostics);
  }

  private static Optional<Grammar> build(
      Source source, Notation written, List<Diagnostic> diagnostics) {
    Notation notation = written == Notation.COMPACT ? Notation.BNF : written;
    Layout layout = new Layout(source.text(), notation, diagnostics);
    if (written == Notation.COMPACT) {
      Compact.separate(layout, diagnostics);
    }
    List<Definition> definitions = RuleParser.parse(layout.rules(), notation, diagnostics);
    if (definitions.isEmpty() && !hasErrors(diagnostics)) {
      diagnostics.add(
          Diagnostic.error("no-rules", "this grammar has no rules", new Span(0, 0))
              .withHelp("a rule looks like: S -> a S b | ε"));
    }
    if (hasErrors(diagnostics)) {
      return Optional.empty();
    }
    diagnostics.addAll(Misreadings.find(layout, source.text(), written));
    Directives directives = new Directives(layout.directives(), diagnostics);
    Lowering lowered = new Lowering(definitions, directives.start(definitions), diagnostics);
    return Optional.of(
        new Grammar(source, notation, lowered, directives.all(), directives.preferred(lowered)));
  }

  private static boolean hasErrors(List<Diagnostic> diagnostics) {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }
}
