package org.minitri.parser.handwritten;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.ast.Command;
import org.minitri.ast.Command.EmptyCommand;
import org.minitri.ast.Command.IfCommand;
import org.minitri.ast.Dump;
import org.minitri.ast.Expression;
import org.minitri.ast.Node;
import org.minitri.parser.Parser;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.Tokens;
import org.minitri.source.Source;

class HandwrittenParserTest {
  /** Mini-Triangle in which {@code else} may be left out. */
  private static final class OptionalElse extends MiniTriangleParser {
    OptionalElse(Tokens tokens) {
      super(tokens);
    }

    @Override
    protected Command parseIfCommand() {
      int start = start();
      acceptIt();
      Expression condition = parseExpression();
      accept(TokenKind.THEN);
      Command thenBranch = parseSingleCommand();
      if (!at(TokenKind.ELSE)) {
        return new IfCommand(
            condition, thenBranch, new EmptyCommand(spanFrom(start())), spanFrom(start));
      }
      acceptIt();
      Command elseBranch = parseSingleCommand();
      return new IfCommand(condition, thenBranch, elseBranch, spanFrom(start));
    }
  }

  @Test
  void operatorsHaveOnePrecedenceAndAssociateToTheLeft() {
    assertThat(
            Dump.text(new HandwrittenParser().parse(Source.of("a.mt", "p(1 + 2 * 3)")).program()))
        .isEqualTo(
            """
            Program
              CallCommand p
                BinaryExpression *
                  BinaryExpression +
                    IntegerExpression 1
                    IntegerExpression 2
                  IntegerExpression 3
            """);
  }

  @Test
  void aSpanLeavesOutTheParenthesesAroundItsNodeButNotThoseInside() {
    Source source = Source.of("a.mt", " x := ((a) + (b)) ! done");
    Node assignment = new HandwrittenParser().parse(source).program().command();
    assertThat(source.text(assignment.span())).isEqualTo("x := ((a) + (b))");
    assertThat(source.text(assignment.children().get(1).span())).isEqualTo("(a) + (b)");
  }

  @Test
  void aSubclassCanExtendTheLanguage() {
    Source source = Source.of("a.mt", "while a do if b then p(1)");
    assertThat(new HandwrittenParser().parse(source).hasErrors()).isTrue();
    assertThat(new HandwrittenParser(OptionalElse::new).parse(source).diagnostics()).isEmpty();
  }

  @Test
  void anErrorInADeepParseReachesTheCaller() {
    Parser failing =
        new HandwrittenParser(
            tokens ->
                new MiniTriangleParser(tokens) {
                  @Override
                  protected Expression parseIntegerExpression() {
                    throw new OutOfMemoryError("planted");
                  }
                });
    assertThatThrownBy(() -> failing.parse(Source.of("a.mt", "x := " + "-".repeat(1000) + "1")))
        .isInstanceOf(OutOfMemoryError.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"org.minitri.grammar.Grammar", "org.minitri.parser.generated.TableParser"})
  void cannotSeeTheGrammarOrTheOtherParser(String name) {
    assertThatThrownBy(() -> Class.forName(name)).isInstanceOf(ClassNotFoundException.class);
  }
}
