package org.minitri.cli.grammar;

import org.minitri.grammar.language.Sentences;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the value of {@code --max-length}. */
final class MaxLengthConverter implements ITypeConverter<Integer> {
  @Override
  public Integer convert(String value) {
    if (!value.matches("[0-9]{1,9}") || Integer.parseInt(value) > Sentences.MAX_LENGTH) {
      throw new TypeConversionException(
          "expected a length from 0 to " + Sentences.MAX_LENGTH + ", but found '" + value + "'");
    }
    return Integer.parseInt(value);
  }
}
