package org.minitri.scanner.internal.automaton;

/** Why token patterns give no automaton. The message is for the author of the language file. */
public final class PatternException extends Exception {
  private static final long serialVersionUID = 1;

  private final String help;

  PatternException(String message, String help) {
    super(message, null, false, false);
    this.help = help;
  }

  /** Returns what to do about it, or the empty string. */
  public String help() {
    return help;
  }
}
