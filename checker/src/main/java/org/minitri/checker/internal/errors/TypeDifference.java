package org.minitri.checker.internal.errors;

import static org.minitri.checker.internal.environment.Type.BOOLEAN;
import static org.minitri.checker.internal.environment.Type.CHAR;
import static org.minitri.checker.internal.environment.Type.INTEGER;
import static org.minitri.checker.internal.errors.CheckerWording.abridge;
import static org.minitri.checker.internal.errors.CheckerWording.quote;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.minitri.checker.internal.environment.Type;
import org.minitri.checker.internal.environment.Type.Field;

/** Says where two types differ, which their names do not show. */
final class TypeDifference {
  /** So many levels are searched, and records of so many fields, to keep each error cheap. */
  private static final int LIMIT = 30;

  private TypeDifference() {}

  /** Returns a help, or the empty string if the two names say it all. */
  static String explain(Type expected, Type found) {
    if (expected.equals(INTEGER) && found.equals(CHAR)) {
      return "'ord' gives the code of a character";
    } else if (expected.equals(CHAR) && found.equals(INTEGER)) {
      return "a character is written in quotes, and 'chr' gives the one that has a code";
    } else if (expected.equals(BOOLEAN) && found.equals(INTEGER)) {
      return "a number is neither true nor false: compare it, as in 'n > 0'";
    } else if (found.element() != null && found.element().equals(expected)) {
      return "choose one element of the array, with '[...]'";
    }
    return firstDifference(expected, found, new ArrayList<>());
  }

  private static String firstDifference(Type one, Type other, List<String> path) {
    String at = path.isEmpty() ? "" : "at " + quote(String.join("", path)) + ", ";
    if (path.size() > LIMIT || Math.max(one.fields().size(), other.fields().size()) > LIMIT) {
      return "";
    }
    if (one.element() != null && other.element() != null) {
      if (!one.length().equals(other.length())) {
        return at
            + "the lengths differ: "
            + abridge(one.length())
            + " and "
            + abridge(other.length());
      }
      path.add("[i]");
      return firstDifference(one.element(), other.element(), path);
    }
    if (!one.fields().isEmpty() && !other.fields().isEmpty()) {
      Set<String> names = one.fields().keySet();
      Set<String> otherNames = other.fields().keySet();
      if (!List.copyOf(names).equals(List.copyOf(otherNames))) {
        return names.equals(otherNames)
            ? at + "the fields must stand in the same order: " + CheckerWording.list(names)
            : at
                + "one has the fields "
                + CheckerWording.list(names)
                + ", and the other "
                + CheckerWording.list(otherNames);
      }
      Iterator<Field> otherFields = other.fields().values().iterator();
      for (Field field : one.fields().values()) {
        Type otherType = otherFields.next().type();
        if (!field.type().equals(otherType)) {
          path.add("." + abridge(field.name()));
          return firstDifference(field.type(), otherType, path);
        }
      }
    }
    return path.isEmpty()
        ? definitionsOf(one, other)
        : at + "one has " + one + " and the other " + other;
  }

  private static String definitionsOf(Type one, Type other) {
    return Stream.of(one, other)
        .filter(type -> !type.definition().equals(type.toString()))
        .map(type -> type + " is " + type.definition())
        .collect(Collectors.joining(", and "));
  }
}
