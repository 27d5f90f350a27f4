package org.minitri.pictures;

import java.util.Locale;

/** Says that something is too large to draw, and names the limit. */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  TooLargeException(String subject, int limit, String unit) {
    super(
        String.format(
            Locale.ROOT,
            "the %s is too large to draw: it has more than %,d %s",
            subject,
            limit,
            unit));
  }
}
