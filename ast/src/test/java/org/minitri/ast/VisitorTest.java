package org.minitri.ast;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VisitorTest {
  static Stream<Method> methods() {
    return Stream.of(Visitor.class.getMethods()).filter(Method::isDefault);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void eachKindOfNodeCallsItsOwnMethodWhichFallsBackOnVisitNode(Method method) throws Exception {
    Constructor<?> constructor = method.getParameterTypes()[0].getConstructors()[0];
    Object[] parts = Stream.of(constructor.getParameterTypes()).map(VisitorTest::nothing).toArray();
    Node node = (Node) constructor.newInstance(parts);
    Visitor<?> naming =
        (Visitor<?>)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Visitor.class},
                (self, called, arguments) -> called.getName());
    Visitor<String> general = Node::kind;

    assertThat((Object) node.accept(naming)).isEqualTo("visit" + node.kind());
    assertThat(node.accept(general)).isEqualTo(node.kind());
  }

  private static Object nothing(Class<?> type) {
    return Map.<Class<?>, Object>of(long.class, 0L, List.class, List.of()).get(type);
  }
}
