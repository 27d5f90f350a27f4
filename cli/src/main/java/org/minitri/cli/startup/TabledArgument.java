package org.minitri.cli.startup;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.minitri.cli.shared.Converters;
import picocli.CommandLine.ITypeConverter;

/**
 * One line of the table of options: an option or a positional parameter, and the field it fills.
 *
 * @param names the option's names; for a parameter, its place among the parameters, or {@link
 *     #REST}
 * @param fields the way from the command through its mixins to the field, each step as Class#field
 * @param converter the class of the values, or of the converter that makes them
 */
public record TabledArgument(
    List<String> names, Kind kind, boolean required, List<String> fields, String converter) {
  /** The name of a parameter that takes all that the numbered ones leave. */
  public static final String REST = "*";

  public enum Kind {
    FLAG,
    VALUE,
    LIST
  }

  static TabledArgument read(String line) {
    String[] cells = line.split("\t", -1);
    return new TabledArgument(
        List.of(cells[0].split(" ")),
        Kind.valueOf(cells[1]),
        cells[2].equals("required"),
        List.of(cells[3].split(" ")),
        cells[4]);
  }

  public String line() {
    return String.join(
        "\t",
        String.join(" ", names),
        kind.name(),
        required ? "required" : "optional",
        String.join(" ", fields),
        converter);
  }

  /**
   * Stores the words given for this argument in a command. Of a repeated value, the last counts.
   */
  void fill(Object command, List<String> words) throws Exception {
    List<Object> values = new ArrayList<>();
    for (String word : words) {
      values.add(kind == Kind.FLAG ? true : convert(word));
    }
    Object owner = command;
    for (String mixin : fields.subList(0, fields.size() - 1)) {
      owner = field(mixin).get(owner);
    }
    field(fields.get(fields.size() - 1))
        .set(owner, kind == Kind.LIST ? values : values.get(values.size() - 1));
  }

  private Object convert(String word) throws Exception {
    return switch (converter) {
      case "java.lang.String" -> word;
      case "java.nio.file.Path" -> Path.of(word);
      case "int", "java.lang.Integer" -> Integer.valueOf(word);
      case "long", "java.lang.Long" -> Long.valueOf(word);
      default -> {
        Class<?> type = Class.forName(converter);
        yield type.isEnum()
            ? Converters.constant(type, word).orElseThrow()
            : ((ITypeConverter<?>) create(type)).convert(word);
      }
    };
  }

  private static Field field(String name) throws ReflectiveOperationException {
    int hash = name.indexOf('#');
    Field field = Class.forName(name.substring(0, hash)).getDeclaredField(name.substring(hash + 1));
    field.setAccessible(true);
    return field;
  }

  static Object create(Class<?> type) throws ReflectiveOperationException {
    Constructor<?> constructor = type.getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
  }
}
