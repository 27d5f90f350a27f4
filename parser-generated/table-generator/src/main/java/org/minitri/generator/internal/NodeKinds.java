package org.minitri.generator.internal;

import com.palantir.javapoet.CodeBlock;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.minitri.ast.Node;

/** The records of the AST, and the Java that builds one from the values of a frame. */
final class NodeKinds {
  private NodeKinds() {}

  /** Finds a kind of node by its name, among the classes that {@link Node} permits. */
  static Optional<Class<?>> named(String name) {
    return under(Node.class).filter(kind -> kind.getSimpleName().equals(name)).findFirst();
  }

  private static Stream<Class<?>> under(Class<?> type) {
    return type.isRecord()
        ? Stream.of(type)
        : Stream.of(type.getPermittedSubclasses()).flatMap(NodeKinds::under);
  }

  /**
   * Returns a call of the record's constructor, or of its factory {@code of} if it has one. Each
   * component takes one value, and a list takes all that the others leave. The span comes last.
   */
  static CodeBlock construction(Class<?> kind) {
    RecordComponent[] components = kind.getRecordComponents();
    int count = components.length - 1;
    List<CodeBlock> arguments = new ArrayList<>();
    boolean afterList = false;
    for (int i = 0; i < count; i++) {
      Class<?> type = components[i].getType();
      if (type == List.class) {
        arguments.add(CodeBlock.of("values.list($L, $L)", i, count - i - 1));
        afterList = true;
      } else if (afterList) {
        arguments.add(CodeBlock.of("($T) values.fromEnd($L)", type, count - i));
      } else {
        arguments.add(CodeBlock.of("($T) values.get($L)", type, i));
      }
    }
    arguments.add(CodeBlock.of("span"));
    boolean hasFactory =
        Stream.of(kind.getMethods()).anyMatch(method -> method.getName().equals("of"));
    return CodeBlock.of(
        hasFactory ? "$T.of($L)" : "new $T($L)", kind, CodeBlock.join(arguments, ",$W"));
  }
}
