package org.minitri.grammar;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.minitri.grammar.internal.wording.SymbolText;
import org.minitri.source.Source;

/** Grammars for tests. */
public final class Grammars {
  public static final Path ROOT = Path.of(System.getProperty("minitri.root"));

  private Grammars() {}

  public static Grammar bnf(String text) {
    return read(Source.of("test.bnf", text));
  }

  public static Grammar ebnf(String text) {
    return read(Source.of("test.ebnf", text));
  }

  /** Reads a file of {@code grammar/examples}. */
  public static Grammar example(String name) {
    return file(ROOT.resolve("grammar/examples").resolve(name));
  }

  /** Returns the examples, and the grammars of our two languages. */
  public static List<Path> shipped() throws IOException {
    try (Stream<Path> files = Files.walk(ROOT.resolve("grammar"), 2)) {
      return files.filter(file -> file.toString().endsWith("bnf")).sorted().toList();
    }
  }

  public static Grammar file(Path file) {
    try {
      return read(Source.read(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Grammar read(Source source) {
    ReadResult result = GrammarReader.read(source);
    return result.grammar().orElseThrow(() -> new AssertionError(result.diagnostics()));
  }

  /** Returns each production by the names of its symbols. */
  public static List<String> productions(Grammar grammar) {
    return grammar.productions().stream()
        .map(p -> (p.head().name() + " -> " + String.join(" ", SymbolText.names(p.body()))).strip())
        .toList();
  }
}
