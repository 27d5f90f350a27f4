package org.minitri.repair.internal.search;

/** The landmarks of the scale on which a repair's cost says how unlikely it is. */
public final class CostScale {
  public static final int LEAST = 30;

  /** The most for a mistake that needs no context to be seen, as a misspelt keyword. */
  public static final int OBVIOUS = 45;

  /** The most for a mistake that the text itself shows. A dearer repair is a guess. */
  public static final int EVIDENT = 89;

  /** A token left out or put in for no known reason. */
  public static final int GENERAL = 100;

  private CostScale() {}
}
