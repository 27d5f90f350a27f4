package org.minitri.ast;

import static org.minitri.ast.SourceLayout.Break.INDENT;
import static org.minitri.ast.SourceLayout.Break.LINE;
import static org.minitri.ast.SourceLayout.Break.OUTDENT;

import java.util.ArrayList;
import java.util.List;
import org.minitri.ast.ActualParameter.*;
import org.minitri.ast.Command.*;
import org.minitri.ast.Declaration.*;
import org.minitri.ast.Expression.*;
import org.minitri.ast.FormalParameter.*;
import org.minitri.ast.TypeDenoter.*;
import org.minitri.ast.Vname.*;

/**
 * How each kind of node is written as source: a list of pieces, each a string, a node, a {@link
 * Break} or a further list.
 */
final class SourceLayout {
  enum Break {
    LINE,
    INDENT,
    OUTDENT
  }

  private SourceLayout() {}

  static List<?> of(Node node) {
    if (node.isError()) {
      return List.of("<missing " + node.kind().substring("Error".length()) + ">");
    } else if (node instanceof Command command) {
      return command(command);
    } else if (node instanceof Expression expression) {
      return expression(expression);
    } else if (node instanceof Declaration declaration) {
      return declaration(declaration);
    } else if (node instanceof FormalParameter || node instanceof ActualParameter) {
      return parameter(node);
    }
    return other(node);
  }

  private static List<?> command(Command node) {
    if (node instanceof AssignCommand c) {
      return List.of(c.target(), " := ", c.value());
    } else if (node instanceof CallCommand c) {
      return List.of(c.name(), parenthesized(c.arguments()));
    } else if (node instanceof SequentialCommand c) {
      return List.of("begin", below(oneALine(c.commands())), LINE, "end");
    } else if (node instanceof IfCommand c) {
      List<?> otherwise =
          c.elseBranch() instanceof IfCommand
              ? List.of(" ", c.elseBranch())
              : below(c.elseBranch());
      return List.of("if ", c.condition(), " then", below(c.thenBranch()), LINE, "else", otherwise);
    } else if (node instanceof WhileCommand c) {
      return List.of("while ", c.condition(), " do", below(c.body()));
    } else if (node instanceof LetCommand c) {
      return List.of("let", below(c.declaration()), LINE, "in", below(c.body()));
    } else if (node instanceof EmptyCommand) {
      return List.of();
    }
    throw unknown(node);
  }

  private static List<?> expression(Expression node) {
    if (node instanceof IntegerExpression || node instanceof CharacterExpression) {
      return List.of(node.spelling());
    } else if (node instanceof VnameExpression e) {
      return List.of(e.vname());
    } else if (node instanceof CallExpression e) {
      return List.of(e.name(), parenthesized(e.arguments()));
    } else if (node instanceof UnaryExpression e) {
      // In Triangle, two operators that touch would be read as one.
      return e.operand() instanceof UnaryExpression
          ? List.of(e.operator(), " ", e.operand())
          : List.of(e.operator(), primary(e.operand()));
    } else if (node instanceof BinaryExpression e) {
      Object left = e.left() instanceof BinaryExpression ? e.left() : primary(e.left());
      return List.of(left, " ", e.operator(), " ", primary(e.right()));
    } else if (node instanceof IfExpression e) {
      return List.of("if ", e.condition(), " then ", e.thenBranch(), " else ", e.elseBranch());
    } else if (node instanceof LetExpression e) {
      return List.of("let", below(e.declaration()), LINE, "in", below(e.body()));
    } else if (node instanceof ArrayExpression e) {
      return List.of("[", separated(e.elements(), ", "), "]");
    } else if (node instanceof RecordExpression e) {
      return List.of("{", separated(e.fields(), ", "), "}");
    }
    throw unknown(node);
  }

  private static List<?> declaration(Declaration node) {
    if (node instanceof ConstDeclaration d) {
      return List.of("const ", d.name(), " ~ ", d.value());
    } else if (node instanceof VarDeclaration d) {
      return List.of("var ", d.name(), ": ", d.type());
    } else if (node instanceof ProcDeclaration d) {
      return List.of("proc ", d.name(), parenthesized(d.parameters()), " ~", below(d.body()));
    } else if (node instanceof FuncDeclaration d) {
      return List.of(
          "func ", d.name(), parenthesized(d.parameters()), ": ", d.type(), " ~", below(d.body()));
    } else if (node instanceof TypeDeclaration d) {
      return List.of("type ", d.name(), " ~ ", d.type());
    } else if (node instanceof SequentialDeclaration d) {
      return oneALine(d.declarations());
    }
    throw unknown(node);
  }

  private static List<?> parameter(Node node) {
    if (node instanceof ConstFormalParameter p) {
      return List.of(p.name(), ": ", p.type());
    } else if (node instanceof VarFormalParameter p) {
      return List.of("var ", p.name(), ": ", p.type());
    } else if (node instanceof ProcFormalParameter p) {
      return List.of("proc ", p.name(), parenthesized(p.parameters()));
    } else if (node instanceof FuncFormalParameter p) {
      return List.of("func ", p.name(), parenthesized(p.parameters()), ": ", p.type());
    } else if (node instanceof VarActualParameter p) {
      return List.of("var ", p.vname());
    } else if (node instanceof ProcActualParameter p) {
      return List.of("proc ", p.name());
    } else if (node instanceof FuncActualParameter p) {
      return List.of("func ", p.name());
    }
    throw unknown(node);
  }

  private static List<?> other(Node node) {
    if (node instanceof Program program) {
      return List.of(program.command());
    } else if (node instanceof SimpleVname || node instanceof SimpleTypeDenoter) {
      return List.of(node.spelling());
    } else if (node instanceof DotVname v) {
      return List.of(v.base(), ".", v.field());
    } else if (node instanceof SubscriptVname v) {
      return List.of(v.base(), "[", v.index(), "]");
    } else if (node instanceof FieldValue f) {
      return List.of(f.name(), " ~ ", f.value());
    } else if (node instanceof ArrayTypeDenoter t) {
      return List.of("array ", t.size(), " of ", t.elementType());
    } else if (node instanceof RecordTypeDenoter t) {
      return List.of("record ", separated(t.fields(), ", "), " end");
    } else if (node instanceof FieldTypeDenoter f) {
      return List.of(f.name(), ": ", f.type());
    }
    throw unknown(node);
  }

  /** An operand, in parentheses unless it is a primary expression already. */
  private static Object primary(Expression e) {
    boolean loose =
        e instanceof BinaryExpression || e instanceof IfExpression || e instanceof LetExpression;
    return loose ? List.of("(", e, ")") : e;
  }

  private static List<?> below(Object piece) {
    return piece instanceof EmptyCommand ? List.of() : List.of(INDENT, LINE, piece, OUTDENT);
  }

  private static List<?> parenthesized(List<? extends Node> items) {
    return List.of("(", separated(items, ", "), ")");
  }

  private static List<?> oneALine(List<? extends Node> items) {
    return separated(items, List.of(";", LINE));
  }

  private static List<?> separated(List<? extends Node> items, Object separator) {
    List<Object> pieces = new ArrayList<>(2 * items.size());
    for (Node item : items) {
      if (!pieces.isEmpty()) {
        pieces.add(separator);
      }
      pieces.add(item);
    }
    return pieces;
  }

  private static IllegalStateException unknown(Node node) {
    return new IllegalStateException("SourceLayout does not say how to print a " + node.kind());
  }
}
