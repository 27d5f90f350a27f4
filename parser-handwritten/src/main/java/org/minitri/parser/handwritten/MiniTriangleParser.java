package org.minitri.parser.handwritten;

import static org.minitri.scanner.TokenKind.*;

import java.util.ArrayList;
import java.util.List;
import org.minitri.ast.Command;
import org.minitri.ast.Command.*;
import org.minitri.ast.Declaration;
import org.minitri.ast.Declaration.*;
import org.minitri.ast.Expression;
import org.minitri.ast.Expression.*;
import org.minitri.ast.Program;
import org.minitri.ast.TypeDenoter;
import org.minitri.ast.TypeDenoter.*;
import org.minitri.ast.Vname;
import org.minitri.ast.Vname.*;
import org.minitri.parser.Phrase;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.TokenSet;
import org.minitri.scanner.Tokens;

/**
 * The recursive-descent parser of Mini-Triangle: one method for each rule, under its production. An
 * instance parses one program; {@link HandwrittenParser} makes and runs it.
 */
public class MiniTriangleParser extends RecoveringCursor {
  private static final TokenSet COMMAND_KEYWORDS = TokenSet.of(IF, WHILE, LET, BEGIN);

  private static final TokenSet FOLLOW_COMMAND = TokenSet.of(SEMICOLON, ELSE, END);
  private static final TokenSet FOLLOW_DECLARATION = TokenSet.of(SEMICOLON, IN);
  private static final TokenSet FOLLOW_PRIMARY =
      FOLLOW_COMMAND.union(FOLLOW_DECLARATION).with(THEN, DO, RIGHT_PAREN, OPERATOR);

  private static final Phrase COMMAND =
      new Phrase("a command", COMMAND_KEYWORDS.with(IDENTIFIER), FOLLOW_COMMAND);
  private static final Phrase PRIMARY =
      new Phrase(
          "an expression",
          TokenSet.of(INTEGER_LITERAL, IDENTIFIER, OPERATOR, LEFT_PAREN),
          FOLLOW_PRIMARY);
  private static final Phrase DECLARATION =
      new Phrase("a declaration", TokenSet.of(CONST, VAR), FOLLOW_DECLARATION);
  private static final Phrase TYPE_DENOTER =
      new Phrase("a type", TokenSet.of(IDENTIFIER), FOLLOW_DECLARATION);

  private static final TokenSet AFTER_NAME = TokenSet.of(LEFT_PAREN, BECOMES);
  private static final ListRule COMMANDS =
      new ListRule(SEMICOLON, COMMAND.first(), TokenSet.of(END, IN));
  private static final ListRule DECLARATIONS =
      new ListRule(SEMICOLON, DECLARATION.first(), COMMAND_KEYWORDS);

  public MiniTriangleParser(Tokens tokens) {
    super(tokens);
  }

  /** {@code Program ::= single-Command} */
  protected Program parseProgram() {
    int start = start();
    List<Command> commands = new ArrayList<>(); // More than one only after an error
    do {
      commands.add(parseSingleCommand());
    } while (goesOn(commands().first(), commands.size() == 1));
    return new Program(SequentialCommand.of(commands, spanFrom(start)), spanFrom(start));
  }

  /** {@code Command ::= single-Command (";" single-Command)*} */
  protected Command parseCommand(TokenKind closer) {
    int start = start();
    List<Command> commands = new ArrayList<>();
    do {
      commands.add(parseSingleCommand());
    } while (nextItem(commands(), closer));
    return SequentialCommand.of(commands, spanFrom(start));
  }

  /**
   * {@code single-Command ::= Identifier ... | "if" ... | "while" ... | "let" ... | "begin" ...}
   */
  protected Command parseSingleCommand() {
    if (!enter(COMMAND)) {
      return new ErrorCommand(skipped());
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

  /** {@code single-Command ::= Identifier ("(" Expression ")" | ":=" Expression)} */
  protected Command parseCallOrAssignCommand() {
    int start = start();
    String name = acceptSpelling(IDENTIFIER);
    if (!expect(AFTER_NAME)) {
      return new ErrorCommand(spanFrom(start));
    }
    if (at(LEFT_PAREN)) {
      Expression argument = parseParenthesizedExpression();
      return new CallCommand(name, List.of(argument), spanFrom(start));
    }
    Vname target = new SimpleVname(name, spanFrom(start));
    accept(BECOMES);
    Expression value = parseExpression();
    return new AssignCommand(target, value, spanFrom(start));
  }

  /** {@code single-Command ::= "if" Expression "then" single-Command "else" single-Command} */
  protected Command parseIfCommand() {
    int start = start();
    acceptIt();
    Expression condition = parseExpression();
    accept(THEN);
    Command thenBranch = parseSingleCommand();
    accept(ELSE);
    Command elseBranch = parseSingleCommand();
    return new IfCommand(condition, thenBranch, elseBranch, spanFrom(start));
  }

  /** {@code single-Command ::= "while" Expression "do" single-Command} */
  protected Command parseWhileCommand() {
    int start = start();
    acceptIt();
    Expression condition = parseExpression();
    accept(DO);
    Command body = parseSingleCommand();
    return new WhileCommand(condition, body, spanFrom(start));
  }

  /** {@code single-Command ::= "let" Declaration "in" single-Command} */
  protected Command parseLetCommand() {
    int start = start();
    acceptIt();
    Declaration declaration = parseDeclaration();
    accept(IN);
    Command body = parseSingleCommand();
    return new LetCommand(declaration, body, spanFrom(start));
  }

  /** {@code single-Command ::= "begin" Command "end"} */
  protected Command parseBlockCommand() {
    acceptIt();
    Command command = parseCommand(END);
    accept(END);
    return command;
  }

  /** {@code Expression ::= primary-Expression (Operator primary-Expression)*} */
  protected Expression parseExpression() {
    int start = start();
    Expression left = parsePrimaryExpression();
    while (at(OPERATOR)) {
      String operator = acceptSpelling(OPERATOR);
      Expression right = parsePrimaryExpression();
      left = new BinaryExpression(left, operator, right, spanFrom(start));
    }
    return left;
  }

  /** {@code primary-Expression ::= Integer-Literal | Identifier | Operator ... | "(" ...} */
  protected Expression parsePrimaryExpression() {
    if (!enter(PRIMARY)) {
      return new ErrorExpression(skipped());
    }
    return leave(
        switch (currentToken()) {
          case INTEGER_LITERAL -> parseIntegerExpression();
          case OPERATOR -> parseUnaryExpression();
          case LEFT_PAREN -> parseParenthesizedExpression();
          default -> parseNameExpression();
        });
  }

  /** {@code primary-Expression ::= Integer-Literal} */
  protected Expression parseIntegerExpression() {
    int start = start();
    String literal = acceptSpelling(INTEGER_LITERAL);
    return new IntegerExpression(literal, spanFrom(start));
  }

  /** {@code primary-Expression ::= Identifier} */
  protected Expression parseNameExpression() {
    int start = start();
    String name = acceptSpelling(IDENTIFIER);
    return new VnameExpression(new SimpleVname(name, spanFrom(start)), spanFrom(start));
  }

  /** {@code primary-Expression ::= Operator primary-Expression} */
  protected Expression parseUnaryExpression() {
    int start = start();
    String operator = acceptSpelling(OPERATOR);
    Expression operand = parsePrimaryExpression();
    return new UnaryExpression(operator, operand, spanFrom(start));
  }

  /** {@code primary-Expression ::= "(" Expression ")"} */
  protected Expression parseParenthesizedExpression() {
    acceptIt();
    Expression expression = parseExpression();
    accept(RIGHT_PAREN);
    return expression;
  }

  /** {@code Declaration ::= single-Declaration (";" single-Declaration)*} */
  protected Declaration parseDeclaration() {
    int start = start();
    List<Declaration> declarations = new ArrayList<>();
    do {
      declarations.add(parseSingleDeclaration());
    } while (nextItem(declarations(), IN));
    return SequentialDeclaration.of(declarations, spanFrom(start));
  }

  /** {@code single-Declaration ::= "const" ... | "var" ...} */
  protected Declaration parseSingleDeclaration() {
    if (!enter(DECLARATION)) {
      return new ErrorDeclaration(skipped());
    }
    return leave(at(CONST) ? parseConstDeclaration() : parseVarDeclaration());
  }

  /** {@code single-Declaration ::= "const" Identifier "~" Expression} */
  protected Declaration parseConstDeclaration() {
    int start = start();
    acceptIt();
    String name = acceptSpelling(IDENTIFIER);
    accept(IS);
    Expression value = parseExpression();
    return new ConstDeclaration(name, value, spanFrom(start));
  }

  /** {@code single-Declaration ::= "var" Identifier ":" Type-denoter} */
  protected Declaration parseVarDeclaration() {
    int start = start();
    acceptIt();
    String name = acceptSpelling(IDENTIFIER);
    accept(COLON);
    TypeDenoter type = parseTypeDenoter();
    return new VarDeclaration(name, type, spanFrom(start));
  }

  /** {@code Type-denoter ::= Identifier} */
  protected TypeDenoter parseTypeDenoter() {
    if (!enter(TYPE_DENOTER)) {
      return new ErrorTypeDenoter(skipped());
    }
    return leave(parseSimpleTypeDenoter());
  }

  /** {@code Type-denoter ::= Identifier} */
  protected TypeDenoter parseSimpleTypeDenoter() {
    int start = start();
    String name = acceptSpelling(IDENTIFIER);
    return new SimpleTypeDenoter(name, spanFrom(start));
  }

  /** Returns the sets of a list of commands. A language with more commands overrides this. */
  protected ListRule commands() {
    return COMMANDS;
  }

  /** Returns the sets of a list of declarations. A language with more of them overrides this. */
  protected ListRule declarations() {
    return DECLARATIONS;
  }
}
