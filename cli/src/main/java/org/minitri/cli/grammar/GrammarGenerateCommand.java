package org.minitri.cli.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.Failure;
import org.minitri.cli.shared.OutputFile;
import org.minitri.cli.shared.OutputOption;
import org.minitri.cli.shared.Subcommand;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.generate.Style;
import org.minitri.grammar.internal.explain.ConflictText;
import org.minitri.grammar.internal.report.GeneratedReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code minitri grammar generate}. */
@Command(
    name = "generate",
    description = "Write a parser for an LL(1) grammar, as one Java file with no dependencies.",
    footer = {
      "%nIt reads names of terminals. For a whole front end, with a scanner, use minitri new.",
      "%nExample:",
      "  minitri grammar generate --style descent --class Sums -o out grammar/examples/expression.bnf",
      "  java out/Sums.java id + id"
    })
final class GrammarGenerateCommand implements Subcommand {
  private static final String WHOLE_FRONT_END =
      """
      This parser reads names of terminals. For a front end that reads programs, run:
        minitri grammar transform --language-file -o language.ebnf GRAMMAR
        minitri new DIR --grammar language.ebnf""";

  @Option(
      names = "--style",
      paramLabel = "descent|table",
      description = "A method for each rule (the default), or a table and its stack machine.")
  Style style = Style.DESCENT;

  @Option(
      names = "--class",
      paramLabel = "NAME",
      description =
          "The name of the class, which may have a package (default: that of FILE.java, or Parser).")
  @Nullable String chosenName;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR|FILE.java",
      description = "Write DIR/NAME.java, or FILE.java, rather than to standard output.")
  @Nullable Path output;

  @Mixin TextOrJsonOption format = new TextOrJsonOption();
  @Mixin GrammarArgument grammarFile = new GrammarArgument();

  @Override
  public int run(Console console) throws IOException {
    Analysis analysis = grammarFile.read(console).map(Analysis::of).orElse(null);
    if (analysis == null) {
      return ExitStatus.FAULTY_INPUT;
    }
    if (!analysis.isDeterministic()) {
      console.complain("no parser is written, because the grammar is not LL(1)");
      console.remark(List.of(ConflictText.of(analysis)));
      return ExitStatus.FAULTY_INPUT;
    }
    String className = className();
    String source = generate(analysis, className);
    Optional<Path> target = target(className);
    grammarFile.protectFrom(target.orElse(null));
    target.ifPresent(path -> OutputFile.write(path, out -> out.write(source.getBytes(UTF_8))));
    if (format.chosen == TextOrJsonOption.Format.JSON) {
      new OutputOption()
          .write(console, out -> GeneratedReport.json(className, source, target, out));
    } else {
      console.print(target.map(path -> path + "\n").orElse(source));
      if (console.isTerminal()) {
        console.remark(List.of(WHOLE_FRONT_END));
      }
    }
    return ExitStatus.OK;
  }

  /** Returns the name of the Java file that {@code -o} gives, without its extension. */
  private Optional<String> fileStem() {
    return Optional.ofNullable(output)
        .map(Path::getFileName)
        .map(Path::toString)
        .filter(name -> name.endsWith(".java"))
        .map(name -> name.substring(0, name.lastIndexOf('.')));
  }

  private String className() {
    String name = chosenName != null ? chosenName : fileStem().orElse("Parser");
    String simpleName = name.substring(name.lastIndexOf('.') + 1);
    if (!fileStem().orElse(simpleName).equals(simpleName)) {
      throw new Failure(
          "Java needs the class " + name + " to be in " + simpleName + ".java, not in " + output);
    }
    return name;
  }

  private Optional<Path> target(String className) {
    return Optional.ofNullable(output)
        .filter(path -> !Console.isStandardStream(path))
        .map(
            path ->
                fileStem().isPresent()
                    ? path
                    : path.resolve(className.replace('.', '/') + ".java"));
  }

  private String generate(Analysis analysis, String className) {
    try {
      return style.generate(analysis, className);
    } catch (IllegalArgumentException e) {
      throw new Failure(String.valueOf(e.getMessage()));
    }
  }
}
