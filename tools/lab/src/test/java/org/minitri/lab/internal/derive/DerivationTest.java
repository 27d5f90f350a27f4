package org.minitri.lab.internal.derive;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.kit.Kit;
import org.minitri.scanner.Language;

class DerivationTest {
  private static final Path ROOT = Path.of(System.getProperty("minitri.root"));
  private static final Lab PARSER = new Lab(Lab.Kind.PARSER, Language.TRIANGLE);
  private static final Lab RECOVERY = new Lab(Lab.Kind.RECOVERY, Language.TRIANGLE);

  private static final String NEW_RULE =
      """

        /** {@code single-Command ::= "loop" Command "while" Expression} */
        protected Command parseLoopCommand() {
          int start = start();
          acceptIt();
          Command body = parseCommand(WHILE);
          accept(WHILE);
          return new LoopCommand(body, parseExpression(), spanFrom(start));
        }
      }
      """;

  private static String derive(
      Lab lab, boolean solution, String name, UnaryOperator<String> change) {
    Derivation derivation =
        new Derivation(
            type -> {
              String text = KitBuilder.parserSource(ROOT, type);
              return type.equals(name) ? change.apply(text) : text;
            });
    return derivation.of(lab).get(Kit.derived(lab, solution) + name + ".java");
  }

  private static String withNewRule(String parser) {
    return parser.substring(0, parser.lastIndexOf('}')) + NEW_RULE;
  }

  @Test
  void aNewRuleBecomesAnExerciseUnderItsProduction() {
    assertThat(derive(PARSER, false, "TriangleParser", DerivationTest::withNewRule))
        .contains(
            """
              /** {@code single-Command ::= "loop" Command "while" Expression} */
              protected Command parseLoopCommand() {
                // Calls parseCommand, parseExpression.
                // Builds LoopCommand.
                throw new Todo("parseLoopCommand");
              }
            """);
  }

  @Test
  void theParserLabsSolutionHasTheNewRuleAndNoRecovery() {
    assertThat(derive(PARSER, true, "TriangleParser", DerivationTest::withNewRule))
        .contains("Command body = parseCommand();\n    accept(WHILE);", "acceptIf(COMMA)")
        .doesNotContain("enter(", "leave(", "nextItem(", "FOLLOW", "ListRule", "new Error");
  }

  @Test
  void onlyTheWorkedRuleKeepsItsBody() {
    assertThat(derive(PARSER, false, "TriangleParser", text -> text))
        .contains("return new WhileCommand(")
        .containsOnlyOnce("return ");
  }

  @Test
  void theRecoveryStarterHasNoFollowSetsAndNoSkipping() {
    assertThat(derive(RECOVERY, false, "TriangleParser", text -> text).lines())
        .filteredOn(line -> line.contains("TokenSet FOLLOW"))
        .isNotEmpty()
        .allMatch(line -> line.endsWith("= TokenSet.EMPTY; // TODO"));
    assertThat(derive(RECOVERY, false, "RecoveringCursor", text -> text))
        .contains("rule 2 in", "rule 3 in", "rule 4 in", "rule 5 in", "rule 6 in", "void skip()")
        .doesNotContain("skip();", "resumeAt", "dropStrayBefore");
  }
}
