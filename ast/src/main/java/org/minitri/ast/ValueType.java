package org.minitri.ast;

import java.util.Map;
import java.util.Optional;

/**
 * The type of a value: Boolean, Char, Integer, an array or a record. Two types of one program are
 * equal if they have the same structure, whatever their names.
 */
public interface ValueType {
  /** Returns the type as the program writes it, cut short after 100 characters. */
  String name();

  /** Returns the type of an array's elements. No other type has one. */
  Optional<ValueType> elementType();

  /** Returns an array's length as digits, since it may be of any size; or else the empty string. */
  String length();

  /** Returns the types of a record's fields by name, in order. No other type has any. */
  Map<String, ValueType> fieldTypes();
}
