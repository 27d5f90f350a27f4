package org.minitri.cli.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Turns the values of options into Java values, with messages in the user's words. */
public final class Converters {
  private Converters() {}

  /** A whole number, 0 or more. */
  public static final class NotNegative implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String value) {
      return atLeast(0, value);
    }
  }

  /** A whole number, 1 or more. */
  public static final class Positive implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String value) {
      return atLeast(1, value);
    }
  }

  private static int atLeast(int least, String value) {
    if (!hasOneToNineDigits(value) || Integer.parseInt(value) < least) {
      throw new TypeConversionException(
          "expected a whole number from " + least + " to 999999999, but found '" + value + "'");
    }
    return Integer.parseInt(value);
  }

  private static boolean hasOneToNineDigits(String value) {
    for (int i = 0; i < value.length(); i++) {
      if (value.charAt(i) < '0' || value.charAt(i) > '9') {
        return false;
      }
    }
    return !value.isEmpty() && value.length() <= 9;
  }

  /** Reads the constant {@code LEFT_FACTORED} of any enum from {@code left-factored}. */
  public static Object constant(Class<?> type, String value) {
    List<String> words = new ArrayList<>();
    for (Object constant : type.getEnumConstants()) {
      if (word((Enum<?>) constant).equalsIgnoreCase(value)) {
        return constant;
      }
      words.add(word((Enum<?>) constant));
    }
    throw new TypeConversionException(
        "expected one of " + String.join(", ", words) + ", but found '" + value + "'");
  }

  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
