package org.minitri.grammar.internal;

/** Makes names for new nonterminals. */
public final class Names {
  private Names() {}

  /** Appends to a name, inside its angle brackets if it has them. */
  public static String withSuffix(String name, String suffix) {
    return name.startsWith("<") && name.endsWith(">")
        ? name.substring(0, name.length() - 1) + suffix + ">"
        : name + suffix;
  }
}
