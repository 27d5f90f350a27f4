package org.minitri.checker;

import static org.minitri.checker.internal.environment.Type.UNKNOWN;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.minitri.ast.FieldTypeDenoter;
import org.minitri.ast.TypeDenoter;
import org.minitri.ast.TypeDenoter.ArrayTypeDenoter;
import org.minitri.ast.TypeDenoter.RecordTypeDenoter;
import org.minitri.ast.TypeDenoter.SimpleTypeDenoter;
import org.minitri.checker.internal.environment.NameRole;
import org.minitri.checker.internal.environment.Type;
import org.minitri.checker.internal.environment.Type.Field;

/** The rules of type denoters. Each returns the type that is denoted. */
final class TypeDenoterRules {
  private final Context context;

  TypeDenoterRules(Context context) {
    this.context = context;
  }

  Type check(TypeDenoter denoter) {
    if (denoter instanceof SimpleTypeDenoter t) {
      return checkSimpleTypeDenoter(t);
    } else if (denoter instanceof ArrayTypeDenoter t) {
      return checkArrayTypeDenoter(t);
    } else if (denoter instanceof RecordTypeDenoter t) {
      return checkRecordTypeDenoter(t);
    }
    return Context.skip(denoter);
  }

  /** {@code I}: I is a type. */
  private Type checkSimpleTypeDenoter(SimpleTypeDenoter denoter) {
    return context.identify(denoter, denoter.name(), NameRole.TYPE).type();
  }

  /** {@code array N of T}: N is at least 1. */
  private Type checkArrayTypeDenoter(ArrayTypeDenoter denoter) {
    Type element = check(denoter.elementType());
    String length = denoter.size().replaceFirst("^0+", "");
    if (length.isEmpty()) {
      context.typeErrors.emptyArray(denoter);
      return UNKNOWN;
    }
    return context.types.arrayOf(length, element);
  }

  /** {@code record I1: T1, I2: T2, ... end}: no field stands twice. */
  private Type checkRecordTypeDenoter(RecordTypeDenoter denoter) {
    List<Field> fields = new ArrayList<>();
    for (FieldTypeDenoter field : denoter.fields()) {
      fields.add(new Field(field.name(), check(field.type()), field));
    }
    return checkFields(fields);
  }

  /** Returns the type of a record with these fields, whose names must differ. */
  Type checkFields(List<Field> fields) {
    Map<String, Field> byName = new LinkedHashMap<>();
    for (Field field : fields) {
      Field first = field.name().isEmpty() ? null : byName.putIfAbsent(field.name(), field);
      if (first != null) {
        context.nameErrors.duplicateField(field, first);
      }
    }
    return byName.size() == fields.size() ? context.types.recordOf(byName) : UNKNOWN;
  }
}
