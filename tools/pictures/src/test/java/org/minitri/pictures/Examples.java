package org.minitri.pictures;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.minitri.ast.Program;
import org.minitri.grammar.GrammarReader;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.parser.ParseResult;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.source.Source;

/** The programs and grammars that the tests draw. */
final class Examples {
  static final Path ROOT = Path.of(System.getProperty("minitri.root"));

  /** A text that would run, or fetch something, wherever it was taken for markup. */
  static final String MARKUP =
      "</script></title><script>document.title=1</script><img/src=x>&lt;${body}<!--";

  private Examples() {}

  static Source file(String path) {
    try {
      return Source.read(ROOT.resolve(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the paths of the files in a folder whose names match a regular expression. */
  static List<String> list(String folder, String names) throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
      return files
          .map(file -> folder + "/" + file.getFileName())
          .filter(path -> path.matches(names))
          .sorted()
          .toList();
    }
  }

  static Program tree(Source source) {
    return new HandwrittenParser().parse(source).program();
  }

  static Program tree(String triangle) {
    return tree(Source.of("test.tri", triangle));
  }

  static String page(Source source) {
    ParseResult result = new HandwrittenParser().parse(source);
    return Pictures.html(source, result.program(), result.diagnostics());
  }

  static Analysis analysis(Source source) {
    return Analysis.of(GrammarReader.read(source).grammar().orElseThrow());
  }

  static String report(Source grammar, String input) {
    return Pictures.html(analysis(grammar), List.of(input.split(" ")));
  }
}
