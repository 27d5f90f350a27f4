package org.minitri.checker.internal.environment;

import static org.minitri.checker.internal.environment.Type.INTEGER;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.minitri.checker.internal.environment.Binding.Kind;
import org.minitri.checker.internal.environment.Type.Field;

/**
 * Makes the composite types of one program, and numbers their structures. A structure is described
 * by the numbers of its parts, so comparing two types takes one step however large they are.
 */
public final class TypeTable {
  private final Map<String, Integer> structures = new HashMap<>();
  private final IdentityHashMap<Binding, Type> signatures = new IdentityHashMap<>();

  public Type arrayOf(String length, Type element) {
    String text = "array " + length + " of " + element;
    return new Type(
        text, text, number("array " + length, List.of(element)), length, element, Map.of());
  }

  public Type recordOf(Map<String, Field> fields) {
    StringJoiner written = new StringJoiner(", ", "record ", " end");
    fields.forEach((name, field) -> written.add(name + ": " + field.type()));
    String text = written.toString();
    List<Type> parts = fields.values().stream().map(Field::type).toList();
    return new Type(text, text, number("record " + fields.keySet(), parts), "", null, fields);
  }

  /**
   * Returns all that must agree when a routine is passed as an argument, such as {@code proc (var
   * Integer)}: the kinds and types of the parameters, and the result.
   */
  public Type signatureOf(Binding binding) {
    Type signature = signatures.get(binding);
    if (signature == null) {
      signature = makeSignature(binding);
      signatures.put(binding, signature);
    }
    return signature;
  }

  private Type makeSignature(Binding binding) {
    List<Type> parts = new ArrayList<>();
    StringJoiner parameters = new StringJoiner(", ", "(", ")");
    for (Binding parameter : binding.parameters()) {
      parts.add(signatureOf(parameter));
      parameters.add(signatureOf(parameter).toString());
    }
    if (binding.kind() != Kind.PROCEDURE) {
      parts.add(binding.type());
    }
    String text =
        switch (binding.kind()) {
          case PROCEDURE -> "proc " + parameters;
          case FUNCTION -> "func " + parameters + ": " + binding.type();
          case VARIABLE -> "var " + binding.type();
          default -> binding.type().toString();
        };
    return Type.simple(text, number(binding.kind().name(), parts));
  }

  private int number(String shape, List<Type> parts) {
    StringBuilder description = new StringBuilder(shape);
    for (Type part : parts) {
      if (!part.isKnown()) {
        return Type.NO_STRUCTURE;
      }
      description.append(' ').append(part.structure());
    }
    int next = INTEGER.structure() + 1 + structures.size();
    return structures.computeIfAbsent(description.toString(), unseen -> next);
  }
}
