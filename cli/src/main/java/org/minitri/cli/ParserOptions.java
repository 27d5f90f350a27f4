package org.minitri.cli;

import org.minitri.parser.ParseResult;
import org.minitri.repair.AdvisingParser;
import org.minitri.source.Source;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options with which {@code parse} and {@code check} read a program. */
final class ParserOptions {
  @Option(
      names = "--parser",
      paramLabel = "hand|table",
      description = "Recursive descent (the default), or the table-driven LL(1) parser.")
  ParserChoice parser = ParserChoice.HAND;

  @Mixin LanguageOption language = new LanguageOption();

  @Option(
      names = "--recovery",
      paramLabel = Recovery.LABEL,
      description = Recovery.HELP + " (default: repair).")
  Recovery recovery = Recovery.REPAIR;

  ParseResult parse(Source source) {
    return new AdvisingParser(recovery.applyTo(parser.create())).parse(language.scan(source));
  }
}
