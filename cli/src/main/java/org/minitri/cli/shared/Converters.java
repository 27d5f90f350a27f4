package org.minitri.cli.shared;

import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Turns the values of options into Java values, with messages in the user's words. */
public final class Converters {
  private Converters() {}

  /** A whole number, 0 or more. */
  public static final class NotNegative extends AtLeast {
    NotNegative() {
      super(0);
    }
  }

  /** A whole number, 1 or more. */
  public static final class Positive extends AtLeast {
    Positive() {
      super(1);
    }
  }

  /**
   * It throws picocli's exception here, so that loading {@link Converters} loads none of picocli.
   */
  private abstract static class AtLeast implements ITypeConverter<Integer> {
    private final int least;

    AtLeast(int least) {
      this.least = least;
    }

    @Override
    public Integer convert(String value) {
      if (!hasOneToNineDigits(value) || Integer.parseInt(value) < least) {
        throw new TypeConversionException(
            "expected a whole number from " + least + " to 999999999, but found '" + value + "'");
      }
      return Integer.parseInt(value);
    }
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
  public static <T> Optional<T> constant(Class<T> type, String value) {
    for (T constant : type.getEnumConstants()) {
      if (word((Enum<?>) constant).equalsIgnoreCase(value)) {
        return Optional.of(constant);
      }
    }
    return Optional.empty();
  }

  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
