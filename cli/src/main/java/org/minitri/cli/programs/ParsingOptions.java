package org.minitri.cli.programs;

import org.minitri.cli.shared.Console;
import org.minitri.cli.shared.DiagnosticOptions;
import org.minitri.parser.SyntaxResult;
import org.minitri.source.Source;
import picocli.CommandLine.Mixin;

/** The options with which {@code parse} and {@code check} read a program. */
final class ParsingOptions {
  @Mixin ParserOption parser = new ParserOption();

  @Mixin LanguageOption language = new LanguageOption();

  @Mixin RecoveryOption recovery = new RecoveryOption(Recovery.REPAIR);

  void load(Console console, DiagnosticOptions diagnostics) {
    parser.checkFor(language);
    language.load(console, diagnostics);
  }

  SyntaxResult parse(Source source) {
    return recovery.value.parserOf(language, parser.create()).parse(language.scan(source));
  }
}
