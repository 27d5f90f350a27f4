package org.minitri.cli.grammar;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.ExitStatus;
import org.minitri.cli.shared.Failure;
import org.minitri.cli.shared.OutputOption;
import org.minitri.cli.shared.Subcommand;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.export.LanguageFile;
import org.minitri.grammar.internal.report.TransformReport;
import org.minitri.grammar.transform.Transformation;
import org.minitri.grammar.transform.Transformed;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code minitri grammar transform}. */
@Command(
    name = "transform",
    description = "Print a grammar of another form for the same language.",
    footer = {
      "%nExamples:",
      "  minitri grammar transform --to ll1 --steps grammar/examples/expression-left-recursive.bnf",
      "  minitri grammar transform --language-file -o sums.ebnf grammar/examples/expression.bnf"
    })
final class GrammarTransformCommand implements Subcommand {
  private static final String FORMS =
      "no-left-recursion, left-factored, ll1, no-epsilon, no-units, reduced, cnf or bnf";

  @Option(names = "--to", paramLabel = "FORM", description = "The form: " + FORMS + ".")
  @Nullable Transformation form;

  @Option(
      names = "--language-file",
      description =
          "Write a language file for --grammar and minitri new. Without --to, the rules are made LL(1) if they need it.")
  boolean languageFile;

  @Option(names = "--steps", description = "Name each rewrite, in comments before the grammar.")
  boolean steps;

  @Mixin TextOrJsonOption format = new TextOrJsonOption();
  @Mixin OutputOption output = new OutputOption();
  @Mixin BudgetOption budget = new BudgetOption();
  @Mixin GrammarArgument grammarFile = new GrammarArgument();

  @Override
  public int run(Console console) throws IOException {
    if (form == null && !languageFile) {
      throw new Failure("name a form with --to: " + FORMS);
    }
    grammarFile.protectFrom(output.file);
    Grammar grammar = grammarFile.read(console).orElse(null);
    if (grammar == null) {
      return ExitStatus.FAULTY_INPUT;
    }
    Transformed result = transform(grammar);
    if (format.isJson(output)) {
      output.write(console, out -> TransformReport.json(result, steps, out));
    } else {
      Notation notation = Notation.ofFile(String.valueOf(output.file));
      if (result.grammar().isPresent() || (output.file == null && !result.steps().isEmpty())) {
        output.write(console, out -> TransformReport.text(result, notation, steps, out));
      }
      console.remark(result.notes());
    }
    return switch (result.outcome()) {
      case DONE -> ExitStatus.OK;
      case EMPTY_LANGUAGE, CONFLICTS_REMAIN -> ExitStatus.FAULTY_INPUT;
      case OUT_OF_STEPS -> ExitStatus.CANNOT_RUN;
    };
  }

  private Transformed transform(Grammar grammar) {
    if (form == null) {
      return LanguageFile.of(grammar, budget.steps());
    }
    return languageFile
        ? LanguageFile.of(grammar, form, budget.steps())
        : form.apply(grammar, budget.steps());
  }
}
