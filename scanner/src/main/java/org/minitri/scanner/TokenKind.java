package org.minitri.scanner;

import static org.minitri.scanner.Language.MINI_TRIANGLE;
import static org.minitri.scanner.Language.TRIANGLE;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * The kinds of token, in the order in which messages list them. The scanner builds its tables from
 * this list, so one line here has it scan a new keyword or punctuation mark. There is room for 64.
 */
public enum TokenKind {
  IDENTIFIER("Identifier", "a name", MINI_TRIANGLE),
  INTEGER_LITERAL("Integer-Literal", "a number", MINI_TRIANGLE),
  CHARACTER_LITERAL("Character-Literal", "a character", TRIANGLE),
  OPERATOR("Operator", "an operator", MINI_TRIANGLE),

  BECOMES(":=", MINI_TRIANGLE),
  COLON(":", MINI_TRIANGLE),
  IS("~", MINI_TRIANGLE),
  DOT(".", TRIANGLE),
  LEFT_PAREN("(", MINI_TRIANGLE),
  LEFT_BRACKET("[", TRIANGLE),
  LEFT_BRACE("{", TRIANGLE),
  COMMA(",", TRIANGLE),
  SEMICOLON(";", MINI_TRIANGLE),
  RIGHT_PAREN(")", MINI_TRIANGLE),
  RIGHT_BRACKET("]", TRIANGLE),
  RIGHT_BRACE("}", TRIANGLE),

  ARRAY("array", TRIANGLE),
  BEGIN("begin", MINI_TRIANGLE),
  CONST("const", MINI_TRIANGLE),
  DO("do", MINI_TRIANGLE),
  ELSE("else", MINI_TRIANGLE),
  END("end", MINI_TRIANGLE),
  FUNC("func", TRIANGLE),
  IF("if", MINI_TRIANGLE),
  IN("in", MINI_TRIANGLE),
  LET("let", MINI_TRIANGLE),
  OF("of", TRIANGLE),
  PROC("proc", TRIANGLE),
  RECORD("record", TRIANGLE),
  THEN("then", MINI_TRIANGLE),
  TYPE("type", TRIANGLE),
  VAR("var", MINI_TRIANGLE),
  WHILE("while", MINI_TRIANGLE),

  /** Text that belongs to no token. No grammar accepts it. */
  ILLEGAL("Illegal", "an illegal character", MINI_TRIANGLE),
  END_OF_TEXT("$", "the end of the file", MINI_TRIANGLE);

  private final String symbol;
  private final String description;
  private final Language since;
  private final boolean fixed;

  TokenKind(String spelling, Language since) {
    this(spelling, "'" + spelling + "'", since, true);
  }

  TokenKind(String symbol, String description, Language since) {
    this(symbol, description, since, false);
  }

  TokenKind(String symbol, String description, Language since, boolean fixed) {
    this.symbol = symbol;
    this.description = description;
    this.since = since;
    this.fixed = fixed;
  }

  /** Returns the kind that a grammar calls {@code symbol}. */
  public static Optional<TokenKind> ofSymbol(String symbol) {
    return Stream.of(values()).filter(kind -> kind.symbol.equals(symbol)).findFirst();
  }

  /** Returns its name in a grammar: the spelling of a keyword or a mark, else like Identifier. */
  public String symbol() {
    return symbol;
  }

  /** Returns its name in a message, such as {@code 'then'} or {@code a name}. */
  public String description() {
    return description;
  }

  /** Tells whether every token of this kind is spelt as its {@link #symbol}. */
  public boolean hasFixedSpelling() {
    return fixed;
  }

  public boolean isKeyword() {
    return fixed && Character.isLetter(symbol.charAt(0));
  }

  public boolean isIn(Language language) {
    return since == MINI_TRIANGLE || language == TRIANGLE;
  }
}
