package org.minitri.cli.shared;

import java.util.function.Supplier;
import org.minitri.pictures.TooLargeException;
import org.minitri.source.Source;

/** Draws a picture, or fails with advice if it would be too large. */
public final class Drawing {
  private Drawing() {}

  public static String orFailure(Source source, Supplier<String> picture, String advice) {
    try {
      return picture.get();
    } catch (TooLargeException e) {
      throw new Failure(source.name() + ": " + e.getMessage() + "; " + advice);
    }
  }
}
