package org.minitri.benchmarks;

import java.util.List;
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
import org.minitri.ast.FieldTypeDenoter;
import org.minitri.ast.FieldValue;
import org.minitri.ast.FormalParameter.ConstFormalParameter;
import org.minitri.ast.FormalParameter.FuncFormalParameter;
import org.minitri.ast.FormalParameter.ProcFormalParameter;
import org.minitri.ast.FormalParameter.VarFormalParameter;
import org.minitri.ast.Node;
import org.minitri.ast.Program;
import org.minitri.ast.TypeDenoter.ArrayTypeDenoter;
import org.minitri.ast.TypeDenoter.RecordTypeDenoter;
import org.minitri.ast.TypeDenoter.SimpleTypeDenoter;
import org.minitri.ast.Visitor;
import org.minitri.ast.Vname.DotVname;
import org.minitri.ast.Vname.SimpleVname;
import org.minitri.ast.Vname.SubscriptVname;

/** Allocates a valid program's tree again, with no scanning and no parsing. */
final class TreeCopy implements Visitor<Node> {
  @SuppressWarnings("unchecked") // Each method returns the kind that it is given.
  <T extends Node> T copy(T node) {
    return (T) node.accept(this);
  }

  @SuppressWarnings("unchecked")
  private <T extends Node> List<T> copy(List<T> nodes) {
    return switch (nodes.size()) {
      case 0 -> nodes;
      case 1 -> List.of(copy(nodes.get(0)));
      case 2 -> List.of(copy(nodes.get(0)), copy(nodes.get(1)));
      default -> {
        Node[] copies = new Node[nodes.size()];
        for (int i = 0; i < copies.length; i++) {
          copies[i] = copy(nodes.get(i));
        }
        yield (List<T>) List.of(copies);
      }
    };
  }

  @Override
  public Node visitNode(Node node) {
    throw new IllegalArgumentException("cannot copy " + node.kind());
  }

  @Override
  public Node visitProgram(Program node) {
    return new Program(copy(node.command()), node.packedSpan());
  }

  @Override
  public Node visitAssignCommand(AssignCommand node) {
    return new AssignCommand(copy(node.target()), copy(node.value()), node.packedSpan());
  }

  @Override
  public Node visitCallCommand(CallCommand node) {
    return new CallCommand(node.name(), copy(node.arguments()), node.packedSpan());
  }

  @Override
  public Node visitSequentialCommand(SequentialCommand node) {
    return new SequentialCommand(copy(node.commands()), node.packedSpan());
  }

  @Override
  public Node visitIfCommand(IfCommand node) {
    return new IfCommand(
        copy(node.condition()),
        copy(node.thenBranch()),
        copy(node.elseBranch()),
        node.packedSpan());
  }

  @Override
  public Node visitWhileCommand(WhileCommand node) {
    return new WhileCommand(copy(node.condition()), copy(node.body()), node.packedSpan());
  }

  @Override
  public Node visitLetCommand(LetCommand node) {
    return new LetCommand(copy(node.declaration()), copy(node.body()), node.packedSpan());
  }

  @Override
  public Node visitEmptyCommand(EmptyCommand node) {
    return new EmptyCommand(node.packedSpan());
  }

  @Override
  public Node visitIntegerExpression(IntegerExpression node) {
    return new IntegerExpression(node.literal(), node.packedSpan());
  }

  @Override
  public Node visitCharacterExpression(CharacterExpression node) {
    return new CharacterExpression(node.literal(), node.packedSpan());
  }

  @Override
  public Node visitVnameExpression(VnameExpression node) {
    return new VnameExpression(copy(node.vname()), node.packedSpan());
  }

  @Override
  public Node visitCallExpression(CallExpression node) {
    return new CallExpression(node.name(), copy(node.arguments()), node.packedSpan());
  }

  @Override
  public Node visitUnaryExpression(UnaryExpression node) {
    return new UnaryExpression(node.operator(), copy(node.operand()), node.packedSpan());
  }

  @Override
  public Node visitBinaryExpression(BinaryExpression node) {
    return new BinaryExpression(
        copy(node.left()), node.operator(), copy(node.right()), node.packedSpan());
  }

  @Override
  public Node visitIfExpression(IfExpression node) {
    return new IfExpression(
        copy(node.condition()),
        copy(node.thenBranch()),
        copy(node.elseBranch()),
        node.packedSpan());
  }

  @Override
  public Node visitLetExpression(LetExpression node) {
    return new LetExpression(copy(node.declaration()), copy(node.body()), node.packedSpan());
  }

  @Override
  public Node visitArrayExpression(ArrayExpression node) {
    return new ArrayExpression(copy(node.elements()), node.packedSpan());
  }

  @Override
  public Node visitRecordExpression(RecordExpression node) {
    return new RecordExpression(copy(node.fields()), node.packedSpan());
  }

  @Override
  public Node visitSimpleVname(SimpleVname node) {
    return new SimpleVname(node.name(), node.packedSpan());
  }

  @Override
  public Node visitDotVname(DotVname node) {
    return new DotVname(copy(node.base()), node.field(), node.packedSpan());
  }

  @Override
  public Node visitSubscriptVname(SubscriptVname node) {
    return new SubscriptVname(copy(node.base()), copy(node.index()), node.packedSpan());
  }

  @Override
  public Node visitFieldValue(FieldValue node) {
    return new FieldValue(node.name(), copy(node.value()), node.packedSpan());
  }

  @Override
  public Node visitVarActualParameter(VarActualParameter node) {
    return new VarActualParameter(copy(node.vname()), node.packedSpan());
  }

  @Override
  public Node visitProcActualParameter(ProcActualParameter node) {
    return new ProcActualParameter(node.name(), node.packedSpan());
  }

  @Override
  public Node visitFuncActualParameter(FuncActualParameter node) {
    return new FuncActualParameter(node.name(), node.packedSpan());
  }

  @Override
  public Node visitConstDeclaration(ConstDeclaration node) {
    return new ConstDeclaration(node.name(), copy(node.value()), node.packedSpan());
  }

  @Override
  public Node visitVarDeclaration(VarDeclaration node) {
    return new VarDeclaration(node.name(), copy(node.type()), node.packedSpan());
  }

  @Override
  public Node visitProcDeclaration(ProcDeclaration node) {
    return new ProcDeclaration(
        node.name(), copy(node.parameters()), copy(node.body()), node.packedSpan());
  }

  @Override
  public Node visitFuncDeclaration(FuncDeclaration node) {
    return new FuncDeclaration(
        node.name(),
        copy(node.parameters()),
        copy(node.type()),
        copy(node.body()),
        node.packedSpan());
  }

  @Override
  public Node visitTypeDeclaration(TypeDeclaration node) {
    return new TypeDeclaration(node.name(), copy(node.type()), node.packedSpan());
  }

  @Override
  public Node visitSequentialDeclaration(SequentialDeclaration node) {
    return new SequentialDeclaration(copy(node.declarations()), node.packedSpan());
  }

  @Override
  public Node visitConstFormalParameter(ConstFormalParameter node) {
    return new ConstFormalParameter(node.name(), copy(node.type()), node.packedSpan());
  }

  @Override
  public Node visitVarFormalParameter(VarFormalParameter node) {
    return new VarFormalParameter(node.name(), copy(node.type()), node.packedSpan());
  }

  @Override
  public Node visitProcFormalParameter(ProcFormalParameter node) {
    return new ProcFormalParameter(node.name(), copy(node.parameters()), node.packedSpan());
  }

  @Override
  public Node visitFuncFormalParameter(FuncFormalParameter node) {
    return new FuncFormalParameter(
        node.name(), copy(node.parameters()), copy(node.type()), node.packedSpan());
  }

  @Override
  public Node visitSimpleTypeDenoter(SimpleTypeDenoter node) {
    return new SimpleTypeDenoter(node.name(), node.packedSpan());
  }

  @Override
  public Node visitArrayTypeDenoter(ArrayTypeDenoter node) {
    return new ArrayTypeDenoter(node.size(), copy(node.elementType()), node.packedSpan());
  }

  @Override
  public Node visitRecordTypeDenoter(RecordTypeDenoter node) {
    return new RecordTypeDenoter(copy(node.fields()), node.packedSpan());
  }

  @Override
  public Node visitFieldTypeDenoter(FieldTypeDenoter node) {
    return new FieldTypeDenoter(node.name(), copy(node.type()), node.packedSpan());
  }
}
