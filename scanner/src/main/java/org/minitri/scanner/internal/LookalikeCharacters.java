package org.minitri.scanner.internal;

import java.util.List;
import org.minitri.source.Diagnostic;
import org.minitri.source.Edit;
import org.minitri.source.Span;
import org.minitri.source.internal.Characters;

/** The characters that slides and word processors put in place of ASCII ones. */
final class LookalikeCharacters {
  /** Each ASCII text, followed by the characters that stand for it. */
  private static final String[][] TWINS = {
    {"~", "∼˜∽〜⁓"},
    {"-", "–—−‐‑‒―"},
    {"'", "‘’‚‛′´ʼ"},
    {"\"", "“”„‟″"},
    {"*", "∗×⋅·⁎"},
    {"/", "∕⁄÷"},
    {"\\", "∖⧵¬"},
    {":", "∶꞉"},
    {";", "\u037E"},
    {"^", "ˆ"},
    {"<", "‹"},
    {">", "›"},
    {":=", "≔←"},
    {"<=", "≤⩽"},
    {">=", "≥⩾"},
    {"\\=", "≠"},
    {"/\\", "∧"},
    {"\\/", "∨"},
    {"fi", "ﬁ"},
    {"fl", "ﬂ"},
  };

  private LookalikeCharacters() {}

  /** Returns the ASCII text that a character stands for, or the empty string. */
  static String twinOf(char c) {
    if (c >= '！' && c <= '～') {
      return String.valueOf((char) (c - '！' + '!')); // The full-width forms
    }
    for (String[] twin : TWINS) {
      if (twin[1].indexOf(c) >= 0) {
        return twin[0];
      }
    }
    return "";
  }

  /** Tells whether a character outside ASCII is a space of some width, or of none. */
  static boolean isSpace(char c) {
    return Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF' || c == '\u0085';
  }

  /** Returns the error for the character {@code pasted}, which {@code fix} replaces. */
  static Diagnostic error(char pasted, Span span, String fix) {
    String twin = twinOf(pasted);
    String quoted = twin.equals("'") ? "\"'\"" : "'" + twin + "'";
    String message =
        "'" + pasted + "' (" + Characters.number(pasted) + ") only looks like " + quoted;
    return Diagnostic.error("pasted-character", message, span)
        .withHelp(
            "type " + quoted + " in its place; slides and word processors change such characters")
        .withFix(List.of(new Edit(span, fix)));
  }
}
