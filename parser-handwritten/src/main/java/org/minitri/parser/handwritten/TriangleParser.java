package org.minitri.parser.handwritten;

import static org.minitri.scanner.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import org.minitri.ast.ActualParameter;
import org.minitri.ast.ActualParameter.*;
import org.minitri.ast.Command;
import org.minitri.ast.Command.*;
import org.minitri.ast.Declaration;
import org.minitri.ast.Declaration.*;
import org.minitri.ast.Expression;
import org.minitri.ast.Expression.*;
import org.minitri.ast.FieldTypeDenoter;
import org.minitri.ast.FieldValue;
import org.minitri.ast.FormalParameter;
import org.minitri.ast.FormalParameter.*;
import org.minitri.ast.Program;
import org.minitri.ast.TypeDenoter;
import org.minitri.ast.TypeDenoter.*;
import org.minitri.ast.Vname;
import org.minitri.ast.Vname.*;
import org.minitri.parser.Phrase;
import org.minitri.scanner.TokenSet;
import org.minitri.scanner.Tokens;

/** The recursive-descent parser of Triangle: the rules that it adds to Mini-Triangle or changes. */
public class TriangleParser extends MiniTriangleParser {
  private static final TokenSet COMMAND_KEYWORDS = TokenSet.of(IF, WHILE, LET, BEGIN);
  private static final TokenSet FIRST_PRIMARY =
      TokenSet.of(
          INTEGER_LITERAL,
          CHARACTER_LITERAL,
          IDENTIFIER,
          OPERATOR,
          LEFT_PAREN,
          LEFT_BRACKET,
          LEFT_BRACE);
  private static final TokenSet FIRST_EXPRESSION = FIRST_PRIMARY.with(LET, IF);

  private static final TokenSet FOLLOW_DECLARATION = TokenSet.of(SEMICOLON, IN);
  private static final TokenSet FOLLOW_COMMAND = FOLLOW_DECLARATION.with(ELSE, END);
  private static final TokenSet FOLLOW_PARAMETER = TokenSet.of(COMMA, RIGHT_PAREN);
  private static final TokenSet FOLLOW_EXPRESSION =
      FOLLOW_COMMAND.union(FOLLOW_PARAMETER).with(THEN, DO, RIGHT_BRACKET, RIGHT_BRACE);
  private static final TokenSet FOLLOW_TYPE =
      FOLLOW_DECLARATION.union(FOLLOW_PARAMETER).with(IS, END);

  private static final Phrase COMMAND =
      new Phrase("a command", COMMAND_KEYWORDS.with(IDENTIFIER), FOLLOW_COMMAND);
  private static final Phrase EXPRESSION =
      new Phrase("an expression", FIRST_EXPRESSION, FOLLOW_EXPRESSION);
  private static final Phrase PRIMARY =
      new Phrase("an operand", FIRST_PRIMARY, FOLLOW_EXPRESSION.with(OPERATOR));
  private static final Phrase ACTUAL =
      new Phrase("an argument", FIRST_EXPRESSION.with(VAR, PROC, FUNC), FOLLOW_PARAMETER);
  private static final Phrase DECLARATION =
      new Phrase("a declaration", TokenSet.of(CONST, VAR, PROC, FUNC, TYPE), FOLLOW_DECLARATION);
  private static final Phrase FORMAL =
      new Phrase("a parameter", TokenSet.of(IDENTIFIER, VAR, PROC, FUNC), FOLLOW_PARAMETER);
  private static final Phrase TYPE_DENOTER =
      new Phrase("a type", TokenSet.of(IDENTIFIER, ARRAY, RECORD), FOLLOW_TYPE);

  private static final TokenSet AFTER_NAME = TokenSet.of(LEFT_PAREN, DOT, LEFT_BRACKET, BECOMES);
  private static final ListRule COMMANDS =
      new ListRule(SEMICOLON, COMMAND.first(), TokenSet.of(END, IN));
  private static final ListRule DECLARATIONS =
      new ListRule(SEMICOLON, DECLARATION.first(), COMMAND_KEYWORDS);
  private static final ListRule ACTUALS = commaList(ACTUAL.first());
  private static final ListRule FORMALS = commaList(FORMAL.first());
  private static final ListRule ELEMENTS = commaList(FIRST_EXPRESSION);
  private static final ListRule FIELDS = commaList(TokenSet.of(IDENTIFIER));

  /** A list with commas is given up wherever an expression ends or a command starts. */
  private static ListRule commaList(TokenSet first) {
    return new ListRule(COMMA, first, FOLLOW_EXPRESSION.union(COMMAND_KEYWORDS));
  }

  public TriangleParser(Tokens tokens) {
    super(tokens);
  }

  /** {@code Program ::= Command} */
  @Override
  protected Program parseProgram() {
    int start = start();
    Command command = parseCommand(END_OF_TEXT);
    return new Program(command, spanFrom(start));
  }

  /** {@code single-Command ::= ε | Identifier ... | "if" ... | "while" ... | "let" ... | ...} */
  @Override
  protected Command parseSingleCommand() {
    if (!enterUnlessEmpty(COMMAND)) {
      return new EmptyCommand(spanFrom(start()));
    }
    return leave(
        switch (currentToken()) {
          case IF -> parseIfCommand();
          case WHILE -> parseWhileCommand();
          case LET -> parseLetCommand();
          case BEGIN -> parseBlockCommand();
          default -> parseCallOrAssignCommand();
        });
  }

  /** {@code single-Command ::= Identifier ("(" Actuals? ")" | Selector* ":=" Expression)} */
  @Override
  protected Command parseCallOrAssignCommand() {
    int start = start();
    String name = acceptSpelling(IDENTIFIER);
    if (!expect(AFTER_NAME)) {
      return new ErrorCommand(spanFrom(start));
    }
    if (at(LEFT_PAREN)) {
      List<ActualParameter> arguments = parseActuals();
      return new CallCommand(name, arguments, spanFrom(start));
    }
    Vname target = parseSelectors(name, start);
    accept(BECOMES);
    Expression value = parseExpression();
    return new AssignCommand(target, value, spanFrom(start));
  }

  /** {@code Expression ::= "let" ... | "if" ... | primary-Expression (Operator ...)*} */
  @Override
  protected Expression parseExpression() {
    if (!enter(EXPRESSION)) {
      return new ErrorExpression(skipped());
    }
    return leave(
        switch (currentToken()) {
          case LET -> parseLetExpression();
          case IF -> parseIfExpression();
          default -> super.parseExpression();
        });
  }

  /** {@code Expression ::= "let" Declaration "in" Expression} */
  protected Expression parseLetExpression() {
    int start = start();
    acceptIt();
    Declaration declaration = parseDeclaration();
    accept(IN);
    Expression body = parseExpression();
    return new LetExpression(declaration, body, spanFrom(start));
  }

  /** {@code Expression ::= "if" Expression "then" Expression "else" Expression} */
  protected Expression parseIfExpression() {
    int start = start();
    acceptIt();
    Expression condition = parseExpression();
    accept(THEN);
    Expression thenBranch = parseExpression();
    accept(ELSE);
    Expression elseBranch = parseExpression();
    return new IfExpression(condition, thenBranch, elseBranch, spanFrom(start));
  }

  /** {@code primary-Expression ::= Integer-Literal | Character-Literal | Identifier ... | ...} */
  @Override
  protected Expression parsePrimaryExpression() {
    if (!enter(PRIMARY)) {
      return new ErrorExpression(skipped());
    }
    return leave(
        switch (currentToken()) {
          case INTEGER_LITERAL -> parseIntegerExpression();
          case CHARACTER_LITERAL -> parseCharacterExpression();
          case OPERATOR -> parseUnaryExpression();
          case LEFT_PAREN -> parseParenthesizedExpression();
          case LEFT_BRACKET -> parseArrayExpression();
          case LEFT_BRACE -> parseRecordExpression();
          default -> parseNameExpression();
        });
  }

  /** {@code primary-Expression ::= Character-Literal} */
  protected Expression parseCharacterExpression() {
    int start = start();
    String literal = acceptSpelling(CHARACTER_LITERAL);
    return new CharacterExpression(literal, spanFrom(start));
  }

  /** {@code primary-Expression ::= Identifier ("(" Actuals? ")" | Selector*)} */
  @Override
  protected Expression parseNameExpression() {
    int start = start();
    String name = acceptSpelling(IDENTIFIER);
    if (at(LEFT_PAREN)) {
      List<ActualParameter> arguments = parseActuals();
      return new CallExpression(name, arguments, spanFrom(start));
    }
    Vname vname = parseSelectors(name, start);
    return new VnameExpression(vname, spanFrom(start));
  }

  /** {@code primary-Expression ::= "[" Expression ("," Expression)* "]"} */
  protected Expression parseArrayExpression() {
    int start = start();
    acceptIt();
    List<Expression> elements = new ArrayList<>();
    do {
      elements.add(parseExpression());
    } while (nextItem(ELEMENTS, RIGHT_BRACKET));
    accept(RIGHT_BRACKET);
    return new ArrayExpression(elements, spanFrom(start));
  }

  /** <code>primary-Expression ::= "&#123;" Field-Value ("," Field-Value)* "&#125;"</code> */
  protected Expression parseRecordExpression() {
    int start = start();
    acceptIt();
    List<FieldValue> fields = new ArrayList<>();
    do {
      fields.add(parseFieldValue());
    } while (nextItem(FIELDS, RIGHT_BRACE));
    accept(RIGHT_BRACE);
    return new RecordExpression(fields, spanFrom(start));
  }

  /** {@code Field-Value ::= Identifier "~" Expression} */
  protected FieldValue parseFieldValue() {
    int start = start();
    String name = acceptSpelling(IDENTIFIER);
    accept(IS);
    Expression value = parseExpression();
    return new FieldValue(name, value, spanFrom(start));
  }

  /**
   * {@code Selector*} after a name, where {@code Selector ::= "." Identifier | "[" Expression "]"}
   */
  protected Vname parseSelectors(String name, int start) {
    Vname vname = new SimpleVname(name, spanFrom(start));
    while (true) {
      if (at(DOT)) {
        acceptIt();
        String field = acceptSpelling(IDENTIFIER);
        vname = new DotVname(vname, field, spanFrom(start));
      } else if (at(LEFT_BRACKET)) {
        acceptIt();
        Expression index = parseExpression();
        accept(RIGHT_BRACKET);
        vname = new SubscriptVname(vname, index, spanFrom(start));
      } else {
        return vname;
      }
    }
  }

  /** {@code "(" Actuals? ")"}, where {@code Actuals ::= Actual ("," Actual)*} */
  protected List<ActualParameter> parseActuals() {
    acceptIt();
    List<ActualParameter> actuals = new ArrayList<>();
    if (at(ACTUAL)) {
      do {
        actuals.add(parseActual());
      } while (nextItem(ACTUALS, RIGHT_PAREN));
    }
    accept(RIGHT_PAREN);
    return actuals;
  }

  /** {@code Actual ::= Expression | "var" V-name | "proc" Identifier | "func" Identifier} */
  protected ActualParameter parseActual() {
    if (!enter(ACTUAL)) {
      return new ErrorActualParameter(skipped());
    }
    return leave(
        switch (currentToken()) {
          case VAR -> parseVarActual();
          case PROC, FUNC -> parseRoutineActual();
          default -> parseExpression();
        });
  }

  /** {@code Actual ::= "var" V-name} */
  protected ActualParameter parseVarActual() {
    int start = start();
    acceptIt();
    Vname vname = parseVname();
    return new VarActualParameter(vname, spanFrom(start));
  }

  /** {@code V-name ::= Identifier Selector*} */
  protected Vname parseVname() {
    int start = start();
    return parseSelectors(acceptSpelling(IDENTIFIER), start);
  }

  /** {@code Actual ::= "proc" Identifier | "func" Identifier} */
  protected ActualParameter parseRoutineActual() {
    int start = start();
    boolean isProc = at(PROC);
    acceptIt();
    String name = acceptSpelling(IDENTIFIER);
    return isProc
        ? new ProcActualParameter(name, spanFrom(start))
        : new FuncActualParameter(name, spanFrom(start));
  }

  /**
   * {@code single-Declaration ::= "const" ... | "var" ... | "proc" ... | "func" ... | "type" ...}
   */
  @Override
  protected Declaration parseSingleDeclaration() {
    if (!enter(DECLARATION)) {
      return new ErrorDeclaration(skipped());
    }
    return leave(
        switch (currentToken()) {
          case CONST -> parseConstDeclaration();
          case VAR -> parseVarDeclaration();
          case PROC -> parseProcDeclaration();
          case FUNC -> parseFuncDeclaration();
          default -> parseTypeDeclaration();
        });
  }

  /** {@code single-Declaration ::= "proc" Identifier "(" Formals? ")" "~" single-Command} */
  protected Declaration parseProcDeclaration() {
    int start = start();
    acceptIt();
    String name = acceptSpelling(IDENTIFIER);
    List<FormalParameter> parameters = parseFormals();
    accept(IS);
    Command body = parseSingleCommand();
    return new ProcDeclaration(name, parameters, body, spanFrom(start));
  }

  /**
   * {@code single-Declaration ::= "func" Identifier "(" Formals? ")" ":" Type-denoter "~"
   * Expression}
   */
  protected Declaration parseFuncDeclaration() {
    int start = start();
    acceptIt();
    String name = acceptSpelling(IDENTIFIER);
    List<FormalParameter> parameters = parseFormals();
    accept(COLON);
    TypeDenoter type = parseTypeDenoter();
    accept(IS);
    Expression body = parseExpression();
    return new FuncDeclaration(name, parameters, type, body, spanFrom(start));
  }

  /** {@code single-Declaration ::= "type" Identifier "~" Type-denoter} */
  protected Declaration parseTypeDeclaration() {
    int start = start();
    acceptIt();
    String name = acceptSpelling(IDENTIFIER);
    accept(IS);
    TypeDenoter type = parseTypeDenoter();
    return new TypeDeclaration(name, type, spanFrom(start));
  }

  /** {@code "(" Formals? ")"}, where {@code Formals ::= Formal ("," Formal)*} */
  protected List<FormalParameter> parseFormals() {
    accept(LEFT_PAREN);
    List<FormalParameter> formals = new ArrayList<>();
    if (at(FORMAL)) {
      do {
        formals.add(parseFormal());
      } while (nextItem(FORMALS, RIGHT_PAREN));
    }
    accept(RIGHT_PAREN);
    return formals;
  }

  /** {@code Formal ::= Identifier ... | "var" ... | "proc" ... | "func" ...} */
  protected FormalParameter parseFormal() {
    if (!enter(FORMAL)) {
      return new ErrorFormalParameter(skipped());
    }
    return leave(
        switch (currentToken()) {
          case PROC, FUNC -> parseRoutineFormal();
          default -> parseValueFormal();
        });
  }

  /** {@code Formal ::= "var"? Identifier ":" Type-denoter} */
  protected FormalParameter parseValueFormal() {
    int start = start();
    boolean isVar = at(VAR);
    if (isVar) {
      acceptIt();
    }
    String name = acceptSpelling(IDENTIFIER);
    accept(COLON);
    TypeDenoter type = parseTypeDenoter();
    return isVar
        ? new VarFormalParameter(name, type, spanFrom(start))
        : new ConstFormalParameter(name, type, spanFrom(start));
  }

  /**
   * {@code Formal ::= "proc" Identifier "(" Formals? ")" | "func" Identifier "(" Formals? ")" ":"
   * Type-denoter}
   */
  protected FormalParameter parseRoutineFormal() {
    int start = start();
    boolean isProc = at(PROC);
    acceptIt();
    String name = acceptSpelling(IDENTIFIER);
    List<FormalParameter> parameters = parseFormals();
    if (isProc) {
      return new ProcFormalParameter(name, parameters, spanFrom(start));
    }
    accept(COLON);
    TypeDenoter type = parseTypeDenoter();
    return new FuncFormalParameter(name, parameters, type, spanFrom(start));
  }

  /** {@code Type-denoter ::= Identifier | "array" ... | "record" ...} */
  @Override
  protected TypeDenoter parseTypeDenoter() {
    if (!enter(TYPE_DENOTER)) {
      return new ErrorTypeDenoter(skipped());
    }
    return leave(
        switch (currentToken()) {
          case ARRAY -> parseArrayTypeDenoter();
          case RECORD -> parseRecordTypeDenoter();
          default -> parseSimpleTypeDenoter();
        });
  }

  /** {@code Type-denoter ::= "array" Integer-Literal "of" Type-denoter} */
  protected TypeDenoter parseArrayTypeDenoter() {
    int start = start();
    acceptIt();
    String size = acceptSpelling(INTEGER_LITERAL);
    accept(OF);
    TypeDenoter elementType = parseTypeDenoter();
    return new ArrayTypeDenoter(size, elementType, spanFrom(start));
  }

  /** {@code Type-denoter ::= "record" Field-Type ("," Field-Type)* "end"} */
  protected TypeDenoter parseRecordTypeDenoter() {
    int start = start();
    acceptIt();
    List<FieldTypeDenoter> fields = new ArrayList<>();
    do {
      fields.add(parseFieldType());
    } while (nextItem(FIELDS, END));
    accept(END);
    return new RecordTypeDenoter(fields, spanFrom(start));
  }

  /** {@code Field-Type ::= Identifier ":" Type-denoter} */
  protected FieldTypeDenoter parseFieldType() {
    int start = start();
    String name = acceptSpelling(IDENTIFIER);
    accept(COLON);
    TypeDenoter type = parseTypeDenoter();
    return new FieldTypeDenoter(name, type, spanFrom(start));
  }

  @Override
  protected ListRule commands() {
    return COMMANDS;
  }

  @Override
  protected ListRule declarations() {
    return DECLARATIONS;
  }
}
