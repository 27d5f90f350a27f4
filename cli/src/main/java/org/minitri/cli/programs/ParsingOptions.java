package org.minitri.cli.programs;

import org.minitri.ast.Decorations;
import org.minitri.ast.Program;
import org.minitri.checker.CheckResult;
import org.minitri.checker.Checker;
import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.DiagnosticOptions;
import org.minitri.cli.shared.Failure;
import org.minitri.parser.ParseResult;
import org.minitri.parser.SyntaxResult;
import org.minitri.source.Source;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options with which {@code parse} and {@code check} read a program. */
final class ParsingOptions {
  @Mixin ParserOption parser = new ParserOption();

  @Mixin LanguageOption language = new LanguageOption();

  @Mixin RecoveryOption recovery = new RecoveryOption(Recovery.REPAIR);

  @Option(
      names = "--types",
      description = "Also check scopes and types. A tree then shows each type and declaration.")
  boolean types;

  /** A program's tree and diagnostics, with what the checker has found if it was asked. */
  record Reading(SyntaxResult result, Decorations decorations) {}

  void load(Console console, DiagnosticOptions diagnostics) {
    if (types && language.grammar != null) {
      throw new Failure(
          "--types cannot be used with --grammar: the scope and type rules of a loaded language are not known");
    }
    parser.checkFor(language);
    language.load(console, diagnostics);
  }

  Reading read(Source source) {
    SyntaxResult parsed = parse(source);
    if (!types) {
      return new Reading(parsed, Decorations.NONE);
    }
    ParseResult typed = new ParseResult((Program) parsed.tree(), parsed.diagnostics());
    CheckResult checked = Checker.check(typed, source, language.of(source));
    return new Reading(new SyntaxResult(parsed.tree(), checked.diagnostics()), checked);
  }

  private SyntaxResult parse(Source source) {
    return recovery.value.parserOf(language, parser.create()).parse(language.scan(source));
  }
}
