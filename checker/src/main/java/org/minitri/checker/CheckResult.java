package org.minitri.checker;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.minitri.ast.Decorations;
import org.minitri.ast.Node;
import org.minitri.ast.SyntaxNode;
import org.minitri.ast.ValueType;
import org.minitri.checker.internal.environment.Type;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** What the checker has found out about a tree. The tree itself is not changed. */
public final class CheckResult implements Decorations {
  private final Source source;
  private final List<Diagnostic> diagnostics;
  private final IdentityHashMap<Node, Type> types;
  private final IdentityHashMap<Node, Node> declarations;

  CheckResult(
      Source source,
      List<Diagnostic> diagnostics,
      IdentityHashMap<Node, Type> types,
      IdentityHashMap<Node, Node> declarations) {
    this.source = source;
    this.diagnostics = List.copyOf(diagnostics);
    this.types = types;
    this.declarations = declarations;
  }

  /** Returns the parser's diagnostics and the checker's together, in source order. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  @Override
  public Optional<ValueType> typeOf(SyntaxNode node) {
    Type type = types.getOrDefault(node, Type.UNKNOWN);
    return type.isKnown() ? Optional.of(type) : Optional.empty();
  }

  @Override
  public Optional<Node> declarationOf(SyntaxNode use) {
    return Optional.ofNullable(declarations.get(use));
  }

  @Override
  public List<String> labelsOf(SyntaxNode node) {
    List<String> labels = new ArrayList<>();
    typeOf(node).ifPresent(type -> labels.add(": " + type.name()));
    declarationOf(node)
        .map(declaration -> source.position(declaration.span().start()))
        .ifPresent(place -> labels.add("(declared at " + place + ")"));
    return labels;
  }
}
