package org.minitri.ast;

import org.minitri.ast.ActualParameter.FuncActualParameter;
import org.minitri.ast.ActualParameter.ProcActualParameter;
import org.minitri.ast.ActualParameter.VarActualParameter;
import org.minitri.ast.Command.AssignCommand;
import org.minitri.ast.Command.CallCommand;
import org.minitri.ast.Command.EmptyCommand;
import org.minitri.ast.Command.IfCommand;
import org.minitri.ast.Command.LetCommand;
import org.minitri.ast.Command.SequentialCommand;
import org.minitri.ast.Command.WhileCommand;
import org.minitri.ast.Declaration.ConstDeclaration;
import org.minitri.ast.Declaration.FuncDeclaration;
import org.minitri.ast.Declaration.ProcDeclaration;
import org.minitri.ast.Declaration.SequentialDeclaration;
import org.minitri.ast.Declaration.TypeDeclaration;
import org.minitri.ast.Declaration.VarDeclaration;
import org.minitri.ast.Expression.ArrayExpression;
import org.minitri.ast.Expression.BinaryExpression;
import org.minitri.ast.Expression.CallExpression;
import org.minitri.ast.Expression.CharacterExpression;
import org.minitri.ast.Expression.IfExpression;
import org.minitri.ast.Expression.IntegerExpression;
import org.minitri.ast.Expression.LetExpression;
import org.minitri.ast.Expression.RecordExpression;
import org.minitri.ast.Expression.UnaryExpression;
import org.minitri.ast.Expression.VnameExpression;
import org.minitri.ast.FormalParameter.ConstFormalParameter;
import org.minitri.ast.FormalParameter.FuncFormalParameter;
import org.minitri.ast.FormalParameter.ProcFormalParameter;
import org.minitri.ast.FormalParameter.VarFormalParameter;
import org.minitri.ast.TypeDenoter.ArrayTypeDenoter;
import org.minitri.ast.TypeDenoter.RecordTypeDenoter;
import org.minitri.ast.TypeDenoter.SimpleTypeDenoter;
import org.minitri.ast.Vname.DotVname;
import org.minitri.ast.Vname.SimpleVname;
import org.minitri.ast.Vname.SubscriptVname;

/**
 * An operation on trees, with one method for each kind of node. Every method that is not overridden
 * calls {@link #visitNode}.
 *
 * <p>A visitor that calls {@link Node#accept} on children recurses as deep as the tree is. {@link
 * Walker} does not.
 */
public interface Visitor<R> {
  /** Visits an error node, or a node of any kind that this visitor has no method for. */
  R visitNode(Node node);

  default R visitProgram(Program node) {
    return visitNode(node);
  }

  default R visitAssignCommand(AssignCommand node) {
    return visitNode(node);
  }

  default R visitCallCommand(CallCommand node) {
    return visitNode(node);
  }

  default R visitSequentialCommand(SequentialCommand node) {
    return visitNode(node);
  }

  default R visitIfCommand(IfCommand node) {
    return visitNode(node);
  }

  default R visitWhileCommand(WhileCommand node) {
    return visitNode(node);
  }

  default R visitLetCommand(LetCommand node) {
    return visitNode(node);
  }

  default R visitEmptyCommand(EmptyCommand node) {
    return visitNode(node);
  }

  default R visitIntegerExpression(IntegerExpression node) {
    return visitNode(node);
  }

  default R visitCharacterExpression(CharacterExpression node) {
    return visitNode(node);
  }

  default R visitVnameExpression(VnameExpression node) {
    return visitNode(node);
  }

  default R visitCallExpression(CallExpression node) {
    return visitNode(node);
  }

  default R visitUnaryExpression(UnaryExpression node) {
    return visitNode(node);
  }

  default R visitBinaryExpression(BinaryExpression node) {
    return visitNode(node);
  }

  default R visitIfExpression(IfExpression node) {
    return visitNode(node);
  }

  default R visitLetExpression(LetExpression node) {
    return visitNode(node);
  }

  default R visitArrayExpression(ArrayExpression node) {
    return visitNode(node);
  }

  default R visitRecordExpression(RecordExpression node) {
    return visitNode(node);
  }

  default R visitSimpleVname(SimpleVname node) {
    return visitNode(node);
  }

  default R visitDotVname(DotVname node) {
    return visitNode(node);
  }

  default R visitSubscriptVname(SubscriptVname node) {
    return visitNode(node);
  }

  default R visitConstDeclaration(ConstDeclaration node) {
    return visitNode(node);
  }

  default R visitVarDeclaration(VarDeclaration node) {
    return visitNode(node);
  }

  default R visitProcDeclaration(ProcDeclaration node) {
    return visitNode(node);
  }

  default R visitFuncDeclaration(FuncDeclaration node) {
    return visitNode(node);
  }

  default R visitTypeDeclaration(TypeDeclaration node) {
    return visitNode(node);
  }

  default R visitSequentialDeclaration(SequentialDeclaration node) {
    return visitNode(node);
  }

  default R visitConstFormalParameter(ConstFormalParameter node) {
    return visitNode(node);
  }

  default R visitVarFormalParameter(VarFormalParameter node) {
    return visitNode(node);
  }

  default R visitProcFormalParameter(ProcFormalParameter node) {
    return visitNode(node);
  }

  default R visitFuncFormalParameter(FuncFormalParameter node) {
    return visitNode(node);
  }

  default R visitVarActualParameter(VarActualParameter node) {
    return visitNode(node);
  }

  default R visitProcActualParameter(ProcActualParameter node) {
    return visitNode(node);
  }

  default R visitFuncActualParameter(FuncActualParameter node) {
    return visitNode(node);
  }

  default R visitSimpleTypeDenoter(SimpleTypeDenoter node) {
    return visitNode(node);
  }

  default R visitArrayTypeDenoter(ArrayTypeDenoter node) {
    return visitNode(node);
  }

  default R visitRecordTypeDenoter(RecordTypeDenoter node) {
    return visitNode(node);
  }

  default R visitFieldValue(FieldValue node) {
    return visitNode(node);
  }

  default R visitFieldTypeDenoter(FieldTypeDenoter node) {
    return visitNode(node);
  }
}
