package org.minitri.grammar.internal.reader;

import java.util.List;
import java.util.Optional;
import org.minitri.grammar.Notation;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.internal.LargeStack;

/** Reads a text in one given notation. Each method returns nothing if it has added an error. */
public final class NotationReader {
  private static final List<String> DIRECTIVES =
      List.of(
          "start",
          "token",
          "prefer",
          "phrase",
          "synch",
          "suffix",
          "sequence",
          "extends",
          "comment",
          "ignore-case",
          "extension");

  private NotationReader() {}

  /** Reads EBNF as it stands, with no guess at what else may have been meant. */
  public static Optional<WrittenGrammar> readEbnf(Source source, List<Diagnostic> diagnostics) {
    return read(source, Notation.EBNF, false, diagnostics);
  }

  /** Reads any notation, and warns of what was probably meant otherwise. */
  public static Optional<WrittenGrammar> read(
      Source source, Notation notation, List<Diagnostic> diagnostics) {
    return read(source, notation, true, diagnostics);
  }

  private static Optional<WrittenGrammar> read(
      Source source, Notation written, boolean warn, List<Diagnostic> diagnostics) {
    if (source.decodingError().isPresent()) {
      diagnostics.add(source.decodingError().get());
      return Optional.empty();
    }
    int before = diagnostics.size();
    Notation notation = written == Notation.COMPACT ? Notation.BNF : written;
    RuleSplitter split = new RuleSplitter(source.text(), notation, diagnostics);
    if (written == Notation.COMPACT) {
      CompactNotation.separate(split, diagnostics);
    }
    // Brackets are read by recursion, and the caller's thread may have little stack left.
    List<Definition> definitions =
        LargeStack.call(() -> RuleParser.parse(split.rules(), notation, diagnostics));
    if (diagnostics.stream().skip(before).anyMatch(Diagnostic::isError)) {
      return Optional.empty();
    }
    if (warn) {
      diagnostics.addAll(Misreadings.find(split, source.text(), written));
    }
    List<WrittenDirective> directives =
        split.directives().stream().map(line -> directive(line, diagnostics)).toList();
    return Optional.of(new WrittenGrammar(source, notation, definitions, directives));
  }

  private static WrittenDirective directive(RawStatement line, List<Diagnostic> diagnostics) {
    String name = line.head().text();
    if (!DIRECTIVES.contains(name)) {
      diagnostics.add(
          Diagnostic.warning(
                  "unknown-directive",
                  "%" + name + " is not a directive, and is ignored",
                  line.head().span())
              .withHelp("there are %" + String.join(", %", DIRECTIVES)));
    }
    return new WrittenDirective(name, line.words(), line.span());
  }
}
