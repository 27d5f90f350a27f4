package org.minitri.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.minitri.ast.Command;
import org.minitri.ast.Command.IfCommand;
import org.minitri.ast.Command.WhileCommand;
import org.minitri.ast.Expression;
import org.minitri.ast.Expression.BinaryExpression;
import org.minitri.ast.FieldTypeDenoter;
import org.minitri.ast.Program;
import org.minitri.differential.Difference.Kind;
import org.minitri.differential.internal.generation.BuiltInLanguage;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.parser.generated.TableParser;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.parser.handwritten.ListRule;
import org.minitri.parser.handwritten.MiniTriangleParser;
import org.minitri.parser.handwritten.TriangleParser;
import org.minitri.scanner.Language;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.TokenSet;
import org.minitri.scanner.Tokens;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** Shows that the harness bites: each fault is found, and shrunk to a few tokens. */
class PlantedFaultTest {
  private static Arguments fault(
      String name, Kind kind, Function<Tokens, MiniTriangleParser> rules) {
    return Arguments.of(name, kind, new HandwrittenParser(rules));
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        fault(
            "operators associate to the right",
            Kind.TREE,
            tokens ->
                new TriangleParser(tokens) {
                  @Override
                  protected Expression parseExpression() {
                    Expression whole = super.parseExpression();
                    return whole instanceof BinaryExpression outer
                            && outer.left() instanceof BinaryExpression inner
                        ? new BinaryExpression(
                            inner.left(),
                            inner.operator(),
                            new BinaryExpression(
                                inner.right(), outer.operator(), outer.right(), outer.packedSpan()),
                            outer.packedSpan())
                        : whole;
                  }
                }),
        fault(
            "the branches of an if are swapped",
            Kind.TREE,
            tokens ->
                new TriangleParser(tokens) {
                  @Override
                  protected Command parseIfCommand() {
                    IfCommand right = (IfCommand) super.parseIfCommand();
                    return new IfCommand(
                        right.condition(),
                        right.elseBranch(),
                        right.thenBranch(),
                        right.packedSpan());
                  }
                }),
        fault(
            "a span leaves out the keyword",
            Kind.SPAN,
            tokens ->
                new TriangleParser(tokens) {
                  @Override
                  protected Command parseWhileCommand() {
                    WhileCommand right = (WhileCommand) super.parseWhileCommand();
                    return new WhileCommand(
                        right.condition(),
                        right.body(),
                        spanFrom(right.condition().span().start()));
                  }
                }),
        fault(
            "a closing parenthesis is optional",
            null,
            tokens ->
                new TriangleParser(tokens) {
                  @Override
                  protected Expression parseParenthesizedExpression() {
                    acceptIt();
                    Expression inner = parseExpression();
                    if (at(TokenKind.RIGHT_PAREN)) {
                      acceptIt();
                    }
                    return inner;
                  }
                }),
        fault(
            "a synch set is empty",
            null,
            tokens ->
                new TriangleParser(tokens) {
                  @Override
                  protected ListRule declarations() {
                    return new ListRule(
                        TokenKind.SEMICOLON, super.declarations().first(), TokenSet.EMPTY);
                  }
                }),
        fault(
            "a record type crashes",
            Kind.CRASH,
            tokens ->
                new TriangleParser(tokens) {
                  @Override
                  protected FieldTypeDenoter parseFieldType() {
                    throw new IllegalStateException("planted");
                  }
                }),
        Arguments.of(
            "every error but the first is lost",
            Kind.DIAGNOSTIC,
            (Parser)
                tokens -> {
                  ParseResult right = new HandwrittenParser().parse(tokens);
                  return new ParseResult(
                      right.program(), right.diagnostics().stream().limit(1).toList());
                }));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("faults")
  void isFoundAndShrunkToTwelveTokens(String name, Kind kind, Parser faulty) {
    for (long seed = 1; seed <= 5; seed++) {
      Finding finding =
          new Fuzzer(new TableParser(), faulty)
              .run(Language.TRIANGLE, seed, 5000)
              .finding()
              .orElseThrow();
      Source program = Source.of("a.tri", finding.program());
      assertThat(Scanner.scan(program).size() - 1).as(finding.program()).isLessThanOrEqualTo(12);
      assertThat(Oracle.of(new TableParser(), faulty).check(program, Language.TRIANGLE))
          .contains(finding.difference());
      // Some faults show first as any of several kinds of difference.
      if (kind != null) {
        assertThat(finding.difference().kind()).isEqualTo(kind);
      }
    }
  }

  @Test
  void aHangIsAFinding() {
    Parser stuck =
        tokens -> {
          while (tokens.kind(0) == TokenKind.WHILE && !Thread.currentThread().isInterrupted()) {
            LockSupport.park();
          }
          return new HandwrittenParser().parse(tokens);
        };
    FuzzReport report =
        new Fuzzer(new TableParser(), stuck)
            .timeout(Duration.ofMillis(300))
            .run(Language.MINI_TRIANGLE, 1, 100);
    assertThat(report.finding().orElseThrow().difference().kind()).isEqualTo(Kind.HANG);
    assertThatThrownBy(report::assertNoFinding).hasMessageContaining("seed 1");
  }

  @Test
  void aFaultThatBothParsersShareIsFoundToo() {
    Parser rejecting =
        tokens ->
            new ParseResult(
                new TableParser().parse(tokens).program(),
                List.of(Diagnostic.error("no", "no", tokens.span(0))));
    Parser spanless =
        tokens ->
            new ParseResult(
                new Program(new TableParser().parse(tokens).program().command(), 0), List.of());
    Source source = Source.of("a.mt", "x := 1");
    assertThat(
            Oracle.of(rejecting, rejecting)
                .check(source, Language.MINI_TRIANGLE)
                .map(Difference::kind))
        .contains(Kind.GRAMMAR);
    assertThat(
            Oracle.of(spanless, spanless)
                .check(source, Language.MINI_TRIANGLE)
                .map(Difference::kind))
        .contains(Kind.MALFORMED_SPAN);
  }

  @Test
  void theSameSeedGivesTheSameCases() {
    Function<Long, List<String>> cases =
        seed ->
            Stream.generate(new FuzzCases(BuiltInLanguage.of(Language.TRIANGLE), seed)::next)
                .limit(50)
                .toList();
    assertThat(cases.apply(7L)).isEqualTo(cases.apply(7L)).isNotEqualTo(cases.apply(8L));
  }
}
