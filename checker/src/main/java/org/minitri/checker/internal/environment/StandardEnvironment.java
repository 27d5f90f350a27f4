package org.minitri.checker.internal.environment;

import static org.minitri.checker.internal.environment.Type.BOOLEAN;
import static org.minitri.checker.internal.environment.Type.CHAR;
import static org.minitri.checker.internal.environment.Type.INTEGER;
import static org.minitri.checker.internal.environment.Type.UNKNOWN;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.minitri.checker.internal.environment.Binding.Kind;
import org.minitri.scanner.Language;

/** The names and operators that every program of a language may use without declaring them. */
public final class StandardEnvironment {
  /** An operator: the type of each of its operands, and of its result. */
  public record Operator(Type operand, Type result) {
    public boolean accepts(Type left, Type right) {
      return left.fits(operand) && right.fits(operand) && left.fits(right);
    }
  }

  /** An operand of any type will do, as long as both have the same. */
  private static final Type ANY = UNKNOWN;

  private final List<Binding> names = new ArrayList<>();
  private final Map<String, Operator> prefixOperators = new HashMap<>();
  private final Map<String, Operator> binaryOperators = new LinkedHashMap<>();

  public StandardEnvironment(Language language) {
    type("Boolean", BOOLEAN);
    type("Integer", INTEGER);
    constant("false", BOOLEAN);
    constant("true", BOOLEAN);
    constant("maxint", INTEGER);
    procedure("getint", varParameter("i", INTEGER));
    procedure("putint", parameter("i", INTEGER));
    prefixOperators.put("\\", new Operator(BOOLEAN, BOOLEAN));
    binary(INTEGER, INTEGER, "+", "-", "*", "/");
    binary(INTEGER, BOOLEAN, "<", ">");
    binary(ANY, BOOLEAN, "=");
    if (language == Language.TRIANGLE) {
      type("Char", CHAR);
      function("chr", CHAR, parameter("i", INTEGER));
      function("ord", INTEGER, parameter("c", CHAR));
      function("eof", BOOLEAN);
      function("eol", BOOLEAN);
      procedure("get", varParameter("c", CHAR));
      procedure("put", parameter("c", CHAR));
      procedure("geteol");
      procedure("puteol");
      binary(ANY, BOOLEAN, "\\=");
      binary(INTEGER, BOOLEAN, "<=", ">=");
      binary(INTEGER, INTEGER, "//");
      binary(BOOLEAN, BOOLEAN, "/\\", "\\/");
    }
  }

  public List<Binding> names() {
    return names;
  }

  public @Nullable Operator prefixOperator(String spelling) {
    return prefixOperators.get(spelling);
  }

  public @Nullable Operator binaryOperator(String spelling) {
    return binaryOperators.get(spelling);
  }

  public Set<String> binarySpellings() {
    return binaryOperators.keySet();
  }

  private void type(String name, Type type) {
    names.add(new Binding(name, Kind.TYPE, type, null));
  }

  private void constant(String name, Type type) {
    names.add(new Binding(name, Kind.CONSTANT, type, null));
  }

  private void procedure(String name, Binding... parameters) {
    names.add(new Binding(name, Kind.PROCEDURE, UNKNOWN, List.of(parameters), null));
  }

  private void function(String name, Type result, Binding... parameters) {
    names.add(new Binding(name, Kind.FUNCTION, result, List.of(parameters), null));
  }

  private static Binding parameter(String name, Type type) {
    return new Binding(name, Kind.CONSTANT, type, null);
  }

  private static Binding varParameter(String name, Type type) {
    return new Binding(name, Kind.VARIABLE, type, null);
  }

  private void binary(Type operand, Type result, String... spellings) {
    for (String spelling : spellings) {
      binaryOperators.put(spelling, new Operator(operand, result));
    }
  }
}
