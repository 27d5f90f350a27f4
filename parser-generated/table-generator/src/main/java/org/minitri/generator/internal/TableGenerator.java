package org.minitri.generator.internal;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.JavaFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.minitri.grammar.internal.language.LanguageDefinition;
import org.minitri.grammar.internal.language.LanguageLoader;
import org.minitri.scanner.Language;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** The build's entry point: reads both grammars, checks them, and writes their tables. */
public final class TableGenerator {
  private TableGenerator() {}

  /** Takes the folder of the grammars, and the folder to write Java sources under. */
  public static void main(String[] args) throws IOException {
    generate(
        Path.of(args[0], "mini-triangle.ebnf"),
        Language.MINI_TRIANGLE,
        "MiniTriangleTable",
        Path.of(args[1]));
    generate(
        Path.of(args[0], "triangle.ebnf"), Language.TRIANGLE, "TriangleTable", Path.of(args[1]));
  }

  private static void generate(Path grammar, Language language, String className, Path root)
      throws IOException {
    JavaFile java = table(Source.read(grammar.normalize()), language, className);
    Path file = root.resolve(java.packageName().replace('.', '/')).resolve(className + ".java");
    // An unchanged file keeps its date, so that nothing is compiled again.
    if (!Files.exists(file) || !Files.readString(file).equals(java.toString())) {
      java.writeTo(root);
    }
  }

  static JavaFile table(Source source, Language language, String className) {
    List<Diagnostic> problems = new ArrayList<>();
    Optional<LanguageDefinition> definition = LanguageLoader.load(source, problems);
    if (!problems.isEmpty()) {
      throw new GrammarFault(
          problems.stream().map(problem -> problem.render(source)).collect(joining()));
    }
    return new TableWriter(definition.orElseThrow()).write(language, className);
  }
}
