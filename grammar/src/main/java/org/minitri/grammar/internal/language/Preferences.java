package org.minitri.grammar.internal.language;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Lowering;
import org.minitri.grammar.Production;
import org.minitri.grammar.internal.inheritance.MergedGrammar;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.reader.WrittenGrammar;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;

/**
 * Carries {@code %prefer} lines over to rewritten rules. A line may name an alternative as it was
 * written, and then prefers what is left of it, which has the same span. Or it names that rest.
 */
final class Preferences {
  private Preferences() {}

  /** Lowers the rewritten grammar, or adds an error. */
  static Optional<Grammar> lower(
      WrittenGrammar written,
      WrittenGrammar rewritten,
      MergedGrammar merged,
      List<Diagnostic> diagnostics) {
    Set<Long> preferredSpans = new HashSet<>();
    List<WrittenDirective> lines = new ArrayList<>();
    for (WrittenDirective asWritten : written.directives()) {
      if (!asWritten.name().equals("prefer")) {
        lines.add(asWritten);
        continue;
      }
      WrittenDirective line = withoutLabels(asWritten);
      Set<Long> named = spansPreferredBy(line, written);
      preferredSpans.addAll(named);
      // An inherited line that no longer applies is dropped. The user's own gets an error.
      if (named.isEmpty()
          && !(merged.isInherited(line.span()) && spansPreferredBy(line, rewritten).isEmpty())) {
        lines.add(line);
      }
    }
    return Lowering.lower(
        withDirectives(rewritten, lines),
        production -> preferredSpans.contains(spanOf(production)),
        diagnostics);
  }

  /** An alternative that is copied from its rule comes with its label. */
  private static WrittenDirective withoutLabels(WrittenDirective line) {
    List<Lexeme> words = new ArrayList<>(line.words());
    words.removeIf(word -> word.kind() == Lexeme.Kind.NAME && word.text().startsWith("@"));
    return new WrittenDirective(line.name(), words, line.span());
  }

  private static Set<Long> spansPreferredBy(WrittenDirective line, WrittenGrammar grammar) {
    Set<Long> spans = new HashSet<>();
    Optional<Grammar> lowered =
        Lowering.lower(withDirectives(grammar, List.of(line)), new ArrayList<>());
    if (lowered.isPresent()) {
      for (Production production : lowered.get().productions()) {
        if (lowered.get().isPreferred(production)) {
          spans.add(spanOf(production));
        }
      }
    }
    return spans;
  }

  private static long spanOf(Production production) {
    return Span.pack(production.span().start(), production.span().end());
  }

  private static WrittenGrammar withDirectives(
      WrittenGrammar grammar, List<WrittenDirective> lines) {
    return new WrittenGrammar(grammar.source(), grammar.notation(), grammar.definitions(), lines);
  }
}
