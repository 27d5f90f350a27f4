package org.minitri.cli;

import java.io.IOException;
import java.util.function.Supplier;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.report.ParseText;
import org.minitri.grammar.parse.Parse;
import org.minitri.parser.ParseResult;
import org.minitri.pictures.Pictures;
import org.minitri.pictures.TooLargeException;
import org.minitri.source.Source;

/** The calls into the pictures, kept apart so that a run that draws nothing loads none of them. */
final class Drawing {
  private Drawing() {}

  static String svg(Source source, ParseResult result) {
    return draw(source, () -> Pictures.svg(result.program()), "use --format text or dot");
  }

  static String html(Source source, ParseResult result) {
    return draw(
        source,
        () -> Pictures.html(source, result.program(), result.diagnostics()),
        "use --format text or json");
  }

  static String svg(Parse parse) {
    return draw(
        parse.grammar().source(),
        () -> Pictures.svg(parse.tree().orElseThrow()),
        "use --format text or a shorter --input");
  }

  static String html(Analysis analysis, Parse parse) {
    return draw(
        analysis.grammar().source(),
        () -> Pictures.html(analysis, parse.tokens()),
        "use a shorter --input");
  }

  /** Says on standard error why an input was not accepted, since a picture has no place for it. */
  static void explain(Parse parse, Console console) throws IOException {
    if (parse.verdict() != Parse.Verdict.ACCEPTED) {
      GrammarOutput.remark(console, ParseText.verdict(parse));
    }
  }

  private static String draw(Source source, Supplier<String> picture, String advice) {
    try {
      return picture.get();
    } catch (TooLargeException e) {
      throw new Failure(source.name() + ": " + e.getMessage() + "; " + advice);
    }
  }
}
