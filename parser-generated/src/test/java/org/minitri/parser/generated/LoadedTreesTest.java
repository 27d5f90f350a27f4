package org.minitri.parser.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.parser.generated.Languages.NAMES_AND_NUMBERS;
import static org.minitri.parser.generated.Languages.oneLine;
import static org.minitri.parser.generated.Languages.parse;
import static org.minitri.parser.generated.Languages.tree;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.parser.SyntaxResult;
import org.minitri.source.Source;

class LoadedTreesTest {
  @Test
  void anAddedAlternativeStandsBesideTheInheritedOnes() {
    String file = "%extends mini\nsingle-Command |= \"loop\" Command \"pool\" @Loop";
    assertThat(tree(file, "loop f(1); g(2) pool"))
        .isEqualTo(
            "Program(Loop(SequentialCommand(CallCommand f(IntegerExpression 1),"
                + " CallCommand g(IntegerExpression 2))))");
  }

  @Test
  void aKeywordOfAReplacedRuleIsANameAgain() {
    String file = "%extends mini\nsingle-Command ::= \"print\" Expression @Print";
    assertThat(tree(file, "print while"))
        .isEqualTo("Program(Print(VnameExpression(SimpleVname while)))");
  }

  @Test
  void aBaseFileIsFoundBesideTheFileThatExtendsIt(@TempDir Path folder) throws Exception {
    Files.createDirectory(folder.resolve("old"));
    Files.writeString(folder.resolve("old/first.ebnf"), NAMES_AND_NUMBERS + "S ::= N @Name");
    Files.writeString(folder.resolve("old/second.ebnf"), "%extends \"first.ebnf\"\nS |= I @Int");
    Path own = Files.writeString(folder.resolve("own.ebnf"), "%extends \"old/second.ebnf\"");
    assertThat(oneLine(LoadedLanguage.load(own).parse(Source.of("", "7")).tree()))
        .isEqualTo("Int 7");
  }

  @Test
  void leftRecursionAssociatesToTheLeft() {
    String file = NAMES_AND_NUMBERS + "E ::= E \"-\" T @Minus | T\nT ::= N @Use | I @Int";
    assertThat(tree(file, "a - 1 - b")).isEqualTo("Minus(Minus(Use a, Int 1), Use b)");
  }

  @Test
  void spellingsComeBeforeChildrenWhereverTheyWereRead() {
    String file = NAMES_AND_NUMBERS + "S ::= N T N @Pair\nT ::= I @Int";
    assertThat(tree(file, "a 1 b")).isEqualTo("Pair a b(Int 1)");
  }

  @Test
  void aSequenceOfOneIsLeftOut() {
    String file = NAMES_AND_NUMBERS + "%sequence All\nS ::= T+ @All\nT ::= N @Use | I @Int";
    assertThat(tree(file, "a")).isEqualTo("Use a");
    assertThat(tree(file, "a 1")).isEqualTo("All(Use a, Int 1)");
  }

  @Test
  void aGrammarWithoutLabelsGivesItsParseTreeAsWritten() {
    String file = NAMES_AND_NUMBERS + "E ::= E \"+\" T | T\nT ::= N | I";
    assertThat(tree(file, "a + 1")).isEqualTo("E(E(T(N a)), \"+\", T(I 1))");
  }

  @Test
  void aStartRuleThatLeavesSeveralNodesGivesThemARoot() {
    assertThat(tree(NAMES_AND_NUMBERS + "S ::= A A\nA ::= N @S", "a b")).isEqualTo("S(S a, S b)");
  }

  @Test
  void aStartRuleThatIsASuffixStartsAtTheFirstToken() {
    String file = NAMES_AND_NUMBERS + "%suffix S\nS ::= N @Inner I @Outer";
    assertThat(parse(file, "  a 1").tree().children().get(0).span().start()).isEqualTo(2);
  }

  @Test
  void aKindMayBeNamedLikeAnErrorNode() {
    String file = NAMES_AND_NUMBERS + "Statement ::= \"error\" N @ErrorStatement | I I @Pair";
    assertThat(tree(file, "error a")).isEqualTo("ErrorStatement a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"else\"", "\"if\" N S \"else\" S", "\"if\" N S \"else\" S @IfElse"})
  void aPreferenceGivesTheElseToTheNearestIf(String preferred) {
    String rules = "S ::= \"if\" N S @If | \"if\" N S \"else\" S @IfElse | I @Int\n";
    assertThat(tree(NAMES_AND_NUMBERS + rules + "%prefer S -> " + preferred, "if a if b 1 else 2"))
        .isEqualTo("If a(IfElse b(Int 1, Int 2))");
  }

  @Test
  void aFileWithoutMarksNamesItsPhrasesAndRecoversAtItsSeparators() {
    String file =
        NAMES_AND_NUMBERS
            + """
            Program ::= Statement (";" Statement)* @Program
            Statement ::= N "=" Expression @Assign | "print" Expression @Print
            Expression ::= I @Int | "(" Expression ")"
            """;
    SyntaxResult result = parse(file, "a = ; print 1; 2 2 2; b = (3)");
    assertThat(Languages.messages(result))
        .containsExactly(
            "expected an expression, but found ';'", "expected a statement, but found '2'");
    assertThat(oneLine(result.tree()))
        .isEqualTo(
            "Program(Assign a(ErrorExpression), Print(Int 1), ErrorStatement, Assign b(Int 3))");
  }

  @Test
  void aThousandLevelsOfNestingAreReadAndFarMoreGetOneError() {
    String file = NAMES_AND_NUMBERS + "E ::= \"(\" E \")\" | N @Use | I @Int";
    assertThat(tree(file, "(".repeat(1000) + "a" + ")".repeat(1000))).isEqualTo("Use a");
    assertThat(Languages.messages(parse(file, "(".repeat(100_000))))
        .singleElement()
        .asString()
        .startsWith("the nesting is too deep");
  }
}
