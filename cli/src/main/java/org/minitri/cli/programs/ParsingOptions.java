package org.minitri.cli.programs;

import org.minitri.parser.ParseResult;
import org.minitri.repair.AdvisingParser;
import org.minitri.source.Source;
import picocli.CommandLine.Mixin;

/** The options with which {@code parse} and {@code check} read a program. */
final class ParsingOptions {
  @Mixin ParserOption parser = new ParserOption();

  @Mixin LanguageOption language = new LanguageOption();

  @Mixin RecoveryOption recovery = new RecoveryOption(Recovery.REPAIR);

  ParseResult parse(Source source) {
    return new AdvisingParser(recovery.value.applyTo(parser.create())).parse(language.scan(source));
  }
}
