package org.minitri.differential;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minitri.ast.Dump;
import org.minitri.differential.Difference.Kind;
import org.minitri.differential.internal.generation.ReferenceRecognizer;
import org.minitri.differential.internal.report.SideBySide;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.scanner.Language;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.Tokens;
import org.minitri.source.Source;

/** The oracle for two parsers in this JVM. */
record ParserPairOracle(String leftName, Parser left, String rightName, Parser right)
    implements Oracle {
  /** A parser's result, or else what it threw. */
  private record Outcome(@Nullable ParseResult result, String crash) {
    static Outcome of(Parser parser, Tokens tokens) {
      try {
        return new Outcome(requireNonNull(parser.parse(tokens), "the result is null"), "");
      } catch (RuntimeException | StackOverflowError | AssertionError e) {
        return new Outcome(null, ResultText.ofThrow(e));
      }
    }

    String brief(Source source) {
      return result == null ? crash : Comparison.verdict(source, result);
    }

    String full(Source source) {
      return result == null ? crash : ResultText.of(source, result);
    }
  }

  @Override
  public Optional<Difference> check(Source source, Language language) {
    Tokens tokens = Scanner.scan(source, language);
    Outcome one = Outcome.of(left, tokens);
    Outcome other = Outcome.of(right, tokens);
    ParseResult result = one.result();
    if (result == null || other.result() == null) {
      return Optional.of(new Difference(Kind.CRASH, "", one.brief(source), other.brief(source)));
    }
    return Comparison.of(source, result, other.result())
        .or(() -> SpanCheck.of(source, result.program()))
        .or(
            () ->
                result.hasErrors()
                    ? checkRejection(tokens, result)
                    : checkRoundTrip(language, result));
  }

  private static Optional<Difference> checkRejection(Tokens tokens, ParseResult result) {
    boolean excused =
        !tokens.diagnostics().isEmpty()
            || result.errors().stream().anyMatch(error -> error.code().equals("nesting-too-deep"));
    if (excused || !new ReferenceRecognizer(tokens.language()).accepts(tokens)) {
      return Optional.empty();
    }
    String verdict = Comparison.verdict(tokens.source(), result);
    return Optional.of(new Difference(Kind.GRAMMAR, "", verdict, verdict));
  }

  private Optional<Difference> checkRoundTrip(Language language, ParseResult result) {
    Source printed = Source.of("printed", Dump.source(result.program()));
    Outcome again = Outcome.of(left, Scanner.scan(printed, language));
    if (again.result() == null || again.result().hasErrors()) {
      return Optional.of(new Difference(Kind.ROUND_TRIP, "", "accepts", again.brief(printed)));
    }
    return Comparison.ofShapes(result.program(), again.result().program())
        .map(found -> new Difference(Kind.ROUND_TRIP, found.where(), found.left(), found.right()));
  }

  @Override
  public String show(Source source, Language language) {
    Tokens tokens = Scanner.scan(source, language);
    return SideBySide.of(
        leftName,
        Outcome.of(left, tokens).full(source),
        rightName,
        Outcome.of(right, tokens).full(source));
  }
}
