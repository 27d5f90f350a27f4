package org.minitri.checker.internal.environment;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minitri.ast.Node;
import org.minitri.ast.ValueType;
import org.minitri.source.internal.Characters;

/**
 * A type, as the rules know it.
 *
 * @param definition the type written out, down to the names of its parts
 * @param structure the number that {@link TypeTable} has given to every type of this structure
 * @param element the type of an array's elements
 * @param fields a record's fields, in order
 */
public record Type(
    String name,
    String definition,
    int structure,
    String length,
    @Nullable Type element,
    Map<String, Field> fields)
    implements ValueType {

  /** The structure of {@link #UNKNOWN}, and of every type that has it as a part. */
  static final int NO_STRUCTURE = 0;

  /** The type of a phrase with an error. It fits everywhere, so that no second error follows. */
  public static final Type UNKNOWN = simple("?", NO_STRUCTURE);

  public static final Type BOOLEAN = simple("Boolean", 1);
  public static final Type CHAR = simple("Char", 2);
  public static final Type INTEGER = simple("Integer", 3);

  private static final int LONGEST_TEXT = 100;

  /** A field of a record, with the node that names it. */
  public record Field(String name, Type type, Node declaration) {}

  /** Cuts the texts short, or else those of nested types could double at each level. */
  public Type {
    name = Characters.abridge(name, LONGEST_TEXT);
    definition = Characters.abridge(definition, LONGEST_TEXT);
  }

  static Type simple(String name, int structure) {
    return new Type(name, name, structure, "", null, Map.of());
  }

  /** Returns the same type under the name that a declaration gives it. */
  public Type named(String newName) {
    return new Type(newName, definition, structure, length, element, fields);
  }

  public boolean isKnown() {
    return structure != NO_STRUCTURE;
  }

  /** Tells whether one type may stand for the other. */
  public boolean fits(Type other) {
    return equals(other) || !isKnown() || !other.isKnown();
  }

  @Override
  public Optional<ValueType> elementType() {
    return Optional.ofNullable(element);
  }

  @Override
  public Map<String, ValueType> fieldTypes() {
    Map<String, ValueType> types = new LinkedHashMap<>();
    fields.values().forEach(field -> types.put(field.name(), field.type()));
    return types;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Type type && structure == type.structure;
  }

  @Override
  public int hashCode() {
    return structure;
  }

  @Override
  public String toString() {
    return name;
  }
}
