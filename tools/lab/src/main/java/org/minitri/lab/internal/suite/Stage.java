package org.minitri.lab.internal.suite;

import java.util.Locale;

/** A step of a lab, which has its own tests and its own share of the points. */
public enum Stage {
  EXPRESSIONS,
  COMMANDS,
  DECLARATIONS,
  WHOLE_PROGRAMS,
  ERRORS;

  public static final int POINTS = 100 / values().length;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
