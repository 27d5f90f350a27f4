package org.minitri.repair.internal;

import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.minitri.ast.Command;
import org.minitri.ast.Command.EmptyCommand;
import org.minitri.ast.Command.ErrorCommand;
import org.minitri.ast.Declaration;
import org.minitri.ast.Declaration.ErrorDeclaration;
import org.minitri.ast.Expression.ErrorExpression;
import org.minitri.ast.Expression.IntegerExpression;
import org.minitri.ast.Expression.VnameExpression;
import org.minitri.ast.FormalParameter;
import org.minitri.ast.FormalParameter.ErrorFormalParameter;
import org.minitri.ast.Node;
import org.minitri.ast.Program;
import org.minitri.ast.TypeDenoter;
import org.minitri.ast.TypeDenoter.ErrorTypeDenoter;
import org.minitri.ast.TypeDenoter.SimpleTypeDenoter;
import org.minitri.ast.Vname.SimpleVname;
import org.minitri.ast.Walker;

/**
 * Does for the typed tree of a built-in language what {@link InventedPhrases} does for any other.
 */
final class InventedTypedPhrases implements Walker {
  /** For each node on the path, its children that have been replaced. */
  private final Deque<IdentityHashMap<Node, Node>> replaced = new ArrayDeque<>();

  private static final IdentityHashMap<Node, Node> NONE = new IdentityHashMap<>();

  private InventedTypedPhrases() {}

  static Program mark(Program program) {
    InventedTypedPhrases phrases = new InventedTypedPhrases();
    phrases.replaced.push(NONE);
    Walker.walk(program, phrases);
    return (Program) phrases.replaced.element().getOrDefault(program, program);
  }

  @Override
  public void enter(Node node, int depth) {
    replaced.push(NONE);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void leave(Node node, int depth) {
    IdentityHashMap<Node, Node> children = replaced.pop();
    Node result =
        isInvented(node) ? errorFor(node) : children.isEmpty() ? node : rebuild(node, children);
    if (result != node) {
      if (replaced.element().isEmpty()) {
        replaced.pop();
        replaced.push(new IdentityHashMap<>(2));
      }
      replaced.element().put(node, result);
    }
  }

  /** An invented phrase has no spelling of the user's anywhere, and at most one token's span. */
  private static boolean isInvented(Node node) {
    if (node instanceof VnameExpression e) {
      return e.vname() instanceof SimpleVname name && name.name().isEmpty();
    }
    if (node instanceof IntegerExpression || node instanceof SimpleTypeDenoter) {
      return node.spelling().isEmpty();
    }
    boolean isPhrase =
        (node instanceof Command && !(node instanceof EmptyCommand))
            || node instanceof Declaration
            || node instanceof FormalParameter;
    return isPhrase && node.span().length() == 0;
  }

  private static Node errorFor(Node node) {
    long span = node.packedSpan();
    if (node instanceof Command) {
      return new ErrorCommand(span);
    } else if (node instanceof Declaration) {
      return new ErrorDeclaration(span);
    } else if (node instanceof FormalParameter) {
      return new ErrorFormalParameter(span);
    }
    return node instanceof TypeDenoter ? new ErrorTypeDenoter(span) : new ErrorExpression(span);
  }

  /** Copies a record with some children replaced. Reflection makes this work for any new kind. */
  private static Node rebuild(Node node, IdentityHashMap<Node, Node> children) {
    RecordComponent[] components = node.getClass().getRecordComponents();
    Object[] values = new Object[components.length];
    try {
      for (int i = 0; i < components.length; i++) {
        Object value = components[i].getAccessor().invoke(node);
        values[i] =
            value instanceof List<?> list
                ? list.stream().map(item -> swap(item, children)).toList()
                : swap(value, children);
      }
      Class<?>[] types =
          Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
      return node.getClass().getConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("every node is a public record", e);
    }
  }

  private static Object swap(Object value, IdentityHashMap<Node, Node> children) {
    return value instanceof Node child ? children.getOrDefault(child, child) : value;
  }
}
