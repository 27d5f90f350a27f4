package org.minitri.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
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
import org.minitri.ast.Walker;

/**
 * Allocates each node and list of a valid program's tree again, with no scanning and no parsing. It
 * goes kind by kind, so that the processor has nothing to guess.
 */
final class TreeCopy implements Visitor<Node> {
  private final List<Node> originals = new ArrayList<>();

  TreeCopy(Node tree) {
    Walker.walk(tree, (node, depth) -> originals.add(node));
    originals.sort(Comparator.comparing(Node::kind));
  }

  /** Returns the copies, each of which has the children of its original. */
  Node[] allocate() {
    Node[] copies = new Node[originals.size()];
    for (int i = 0; i < copies.length; i++) {
      copies[i] = originals.get(i).accept(this);
    }
    return copies;
  }

  @SuppressWarnings("unchecked") // The array holds the list's own items.
  private static <T> List<T> copyOf(List<T> items) {
    return switch (items.size()) {
      case 0 -> items;
      case 1 -> List.of(items.get(0));
      case 2 -> List.of(items.get(0), items.get(1));
      default -> (List<T>) List.of(items.toArray());
    };
  }

  @Override
  public Node visitNode(Node node) {
    throw new IllegalArgumentException("cannot copy " + node.kind());
  }

  @Override
  public Node visitProgram(Program node) {
    return new Program(node.command(), node.packedSpan());
  }

  @Override
  public Node visitAssignCommand(AssignCommand node) {
    return new AssignCommand(node.target(), node.value(), node.packedSpan());
  }

  @Override
  public Node visitCallCommand(CallCommand node) {
    return new CallCommand(node.name(), copyOf(node.arguments()), node.packedSpan());
  }

  @Override
  public Node visitSequentialCommand(SequentialCommand node) {
    return new SequentialCommand(copyOf(node.commands()), node.packedSpan());
  }

  @Override
  public Node visitIfCommand(IfCommand node) {
    return new IfCommand(node.condition(), node.thenBranch(), node.elseBranch(), node.packedSpan());
  }

  @Override
  public Node visitWhileCommand(WhileCommand node) {
    return new WhileCommand(node.condition(), node.body(), node.packedSpan());
  }

  @Override
  public Node visitLetCommand(LetCommand node) {
    return new LetCommand(node.declaration(), node.body(), node.packedSpan());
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
    return new VnameExpression(node.vname(), node.packedSpan());
  }

  @Override
  public Node visitCallExpression(CallExpression node) {
    return new CallExpression(node.name(), copyOf(node.arguments()), node.packedSpan());
  }

  @Override
  public Node visitUnaryExpression(UnaryExpression node) {
    return new UnaryExpression(node.operator(), node.operand(), node.packedSpan());
  }

  @Override
  public Node visitBinaryExpression(BinaryExpression node) {
    return new BinaryExpression(node.left(), node.operator(), node.right(), node.packedSpan());
  }

  @Override
  public Node visitIfExpression(IfExpression node) {
    return new IfExpression(
        node.condition(), node.thenBranch(), node.elseBranch(), node.packedSpan());
  }

  @Override
  public Node visitLetExpression(LetExpression node) {
    return new LetExpression(node.declaration(), node.body(), node.packedSpan());
  }

  @Override
  public Node visitArrayExpression(ArrayExpression node) {
    return new ArrayExpression(copyOf(node.elements()), node.packedSpan());
  }

  @Override
  public Node visitRecordExpression(RecordExpression node) {
    return new RecordExpression(copyOf(node.fields()), node.packedSpan());
  }

  @Override
  public Node visitSimpleVname(SimpleVname node) {
    return new SimpleVname(node.name(), node.packedSpan());
  }

  @Override
  public Node visitDotVname(DotVname node) {
    return new DotVname(node.base(), node.field(), node.packedSpan());
  }

  @Override
  public Node visitSubscriptVname(SubscriptVname node) {
    return new SubscriptVname(node.base(), node.index(), node.packedSpan());
  }

  @Override
  public Node visitFieldValue(FieldValue node) {
    return new FieldValue(node.name(), node.value(), node.packedSpan());
  }

  @Override
  public Node visitVarActualParameter(VarActualParameter node) {
    return new VarActualParameter(node.vname(), node.packedSpan());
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
    return new ConstDeclaration(node.name(), node.value(), node.packedSpan());
  }

  @Override
  public Node visitVarDeclaration(VarDeclaration node) {
    return new VarDeclaration(node.name(), node.type(), node.packedSpan());
  }

  @Override
  public Node visitProcDeclaration(ProcDeclaration node) {
    return new ProcDeclaration(
        node.name(), copyOf(node.parameters()), node.body(), node.packedSpan());
  }

  @Override
  public Node visitFuncDeclaration(FuncDeclaration node) {
    return new FuncDeclaration(
        node.name(), copyOf(node.parameters()), node.type(), node.body(), node.packedSpan());
  }

  @Override
  public Node visitTypeDeclaration(TypeDeclaration node) {
    return new TypeDeclaration(node.name(), node.type(), node.packedSpan());
  }

  @Override
  public Node visitSequentialDeclaration(SequentialDeclaration node) {
    return new SequentialDeclaration(copyOf(node.declarations()), node.packedSpan());
  }

  @Override
  public Node visitConstFormalParameter(ConstFormalParameter node) {
    return new ConstFormalParameter(node.name(), node.type(), node.packedSpan());
  }

  @Override
  public Node visitVarFormalParameter(VarFormalParameter node) {
    return new VarFormalParameter(node.name(), node.type(), node.packedSpan());
  }

  @Override
  public Node visitProcFormalParameter(ProcFormalParameter node) {
    return new ProcFormalParameter(node.name(), copyOf(node.parameters()), node.packedSpan());
  }

  @Override
  public Node visitFuncFormalParameter(FuncFormalParameter node) {
    return new FuncFormalParameter(
        node.name(), copyOf(node.parameters()), node.type(), node.packedSpan());
  }

  @Override
  public Node visitSimpleTypeDenoter(SimpleTypeDenoter node) {
    return new SimpleTypeDenoter(node.name(), node.packedSpan());
  }

  @Override
  public Node visitArrayTypeDenoter(ArrayTypeDenoter node) {
    return new ArrayTypeDenoter(node.size(), node.elementType(), node.packedSpan());
  }

  @Override
  public Node visitRecordTypeDenoter(RecordTypeDenoter node) {
    return new RecordTypeDenoter(copyOf(node.fields()), node.packedSpan());
  }

  @Override
  public Node visitFieldTypeDenoter(FieldTypeDenoter node) {
    return new FieldTypeDenoter(node.name(), node.type(), node.packedSpan());
  }
}
