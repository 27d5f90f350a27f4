package org.minitri.skeleton.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.source.Source;

/** The records that are inferred from labels. */
class NodeTypesTest {
  private static final String BASE =
      """
      %token Name = /[a-z]+/
      Stmt ::= "skip" @Skip
      Expr ::= Name @Use | "(" Expr ")"
      Type ::= "int" @Int | "bool" @Bool
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          Stmt |= "if" Expr "then" Stmt ("else" Stmt)? "fi" @K # Expr condition, Stmt thenBranch, Optional<Stmt> elseBranch
          Stmt |= "while" "(" Expr ")" Stmt @K                 # Expr condition, Stmt body
          Stmt |= Expr ":=" Expr @K                            # Expr target, Expr value
          Stmt |= "for" Name "in" Expr ".." Expr "do" Stmt @K  # String name, Expr from, Expr to, Stmt body
          Stmt |= "v" Name ":" Type @K | "v" Name "=" Expr @K  # String name, Optional<Type> type, Optional<Expr> value
          Stmt |= "read" Name ("," Name)* ":" Type @K          # List<String> names, Type type
          Stmt |= "all" (Type Expr)+ "." @K                    # List<Node> items
          Stmt |= "do" Expr @Do; Expr |= Expr "+" Expr2 @K; Expr2 ::= Name @Use # Expr left, Use right
          Stmt |= "do" Expr @Do; Expr |= "-" Expr @K           # Expr operand
          """)
  void namesAndTypesTheParts(String rules, String parts) throws Exception {
    Source file = Source.of("test.ebnf", BASE + rules.replace("; ", "\n"));
    String sources =
        String.join(
            "", FrontEndSources.of(LoadedLanguage.load(file).definition()).sources().values());
    assertThat(sources.replaceAll("\\(\\s+", "(")).contains("record K(" + parts + ", Span span)");
  }
}
