package org.minitri.generator.internal;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.JavaFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.GrammarReader;
import org.minitri.grammar.ReadResult;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.explain.ConflictText;
import org.minitri.source.Source;

/** The build's entry point: reads both grammars, checks them, and writes their tables. */
public final class TableGenerator {
  private TableGenerator() {}

  /** Takes the folder of the grammars, and the folder to write Java sources under. */
  public static void main(String[] args) throws IOException {
    generate(Path.of(args[0], "mini-triangle.ebnf"), "MiniTriangleTable", Path.of(args[1]));
    generate(Path.of(args[0], "triangle.ebnf"), "TriangleTable", Path.of(args[1]));
  }

  private static void generate(Path grammar, String className, Path root) throws IOException {
    JavaFile java = table(Source.read(grammar.normalize()), className);
    Path file = root.resolve(java.packageName().replace('.', '/')).resolve(className + ".java");
    // An unchanged file keeps its date, so that nothing is compiled again.
    if (!Files.exists(file) || !Files.readString(file).equals(java.toString())) {
      java.writeTo(root);
    }
  }

  static JavaFile table(Source source, String className) {
    ReadResult read = GrammarReader.read(source);
    if (!read.diagnostics().isEmpty()) {
      throw new GrammarFault(
          read.diagnostics().stream().map(problem -> problem.render(source)).collect(joining()));
    }
    Grammar grammar = read.grammar().orElseThrow();
    Analysis analysis = Analysis.of(grammar);
    if (!analysis.isDeterministic()) {
      throw new GrammarFault(source.name() + " is not LL(1).\n" + ConflictText.of(analysis));
    }
    return new TableWriter(analysis, new Marks(analysis)).write(className);
  }
}
