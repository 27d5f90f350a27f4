package org.minitri.grammar.internal.reading.markup;

import java.util.regex.Pattern;
import org.minitri.grammar.internal.reading.log.ReadingLog;

/** Undoes what is a matter of typesetting, and not of notation. */
public final class Typography {
  private static final String PADDED_NAME = "<\\h?(\\p{L}[\\w -]{0,60}?)\\h?>";

  /** How far the full-width forms of Chinese and Japanese lie from their ASCII twins. */
  private static final int FULL_WIDTH_OFFSET = '！' - '!';

  private Typography() {}

  public static MappedText remove(MappedText text, ReadingLog log) {
    MappedText narrow =
        text.replace(
            Pattern.compile("(?<![\"'])[！-～]|[！-～](?![\"'])"),
            wide -> Character.toString(wide.group().charAt(0) - FULL_WIDTH_OFFSET));
    if (!narrow.text().equals(text.text())) {
      log.note("Full-width signs are read as their ASCII twins.");
    }
    boolean padded =
        Pattern.compile("(?m)^\\h*+(?=<\\h)" + PADDED_NAME + "\\h*+[-:=→]")
            .matcher(narrow.text())
            .find();
    return padded
        ? narrow.replace(Pattern.compile(PADDED_NAME), name -> "<" + name.group(1) + ">")
        : narrow;
  }
}
