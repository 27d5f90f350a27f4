package org.minitri.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * An error or a warning about a place in a {@link Source}.
 *
 * @param code the stable name of this kind of mistake, such as {@code missing-semicolon}
 * @param message the cause, on one line
 * @param help what to do about it, or the empty string
 * @param notes other places that have a part in the mistake
 * @param fix edits that are safe to make unasked, because the text itself shows the mistake and the
 *     code around it was understood; or none
 * @param guess edits that may be what the writer meant, for a person to confirm; or none
 */
public record Diagnostic(
    Severity severity,
    String code,
    String message,
    Span span,
    String help,
    List<Note> notes,
    List<Edit> fix,
    List<Edit> guess) {

  /** Only an error makes a text invalid. */
  public enum Severity {
    ERROR,
    WARNING;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A remark about a second place, such as the bracket that was never closed. */
  public record Note(String message, Span span) {}

  public Diagnostic {
    notes = List.copyOf(notes);
    fix = List.copyOf(fix);
    guess = List.copyOf(guess);
  }

  /** Makes a diagnostic without a guess. */
  public Diagnostic(
      Severity severity,
      String code,
      String message,
      Span span,
      String help,
      List<Note> notes,
      List<Edit> fix) {
    this(severity, code, message, span, help, notes, fix, List.of());
  }

  public static Diagnostic error(String code, String message, Span span) {
    return new Diagnostic(Severity.ERROR, code, message, span, "", List.of(), List.of());
  }

  public static Diagnostic warning(String code, String message, Span span) {
    return new Diagnostic(Severity.WARNING, code, message, span, "", List.of(), List.of());
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  public Diagnostic withHelp(String help) {
    return new Diagnostic(severity, code, message, span, help, notes, fix, guess);
  }

  public Diagnostic withNote(String note, Span place) {
    List<Note> more = new ArrayList<>(notes);
    more.add(new Note(note, place));
    return new Diagnostic(severity, code, message, span, help, more, fix, guess);
  }

  public Diagnostic withFix(List<Edit> fix) {
    return new Diagnostic(severity, code, message, span, help, notes, fix, guess);
  }

  /**
   * Returns this with edits that may be what the writer meant, in place of any fix. The help, such
   * as "insert ','", becomes a question. There may be no edits, if a person must write them.
   */
  public Diagnostic withGuess(List<Edit> guess) {
    String question = help.isEmpty() || help.endsWith("?") ? help : "did you mean to " + help + "?";
    return new Diagnostic(severity, code, message, span, question, notes, List.of(), guess);
  }

  /** Shows this as {@code FILE:LINE:COLUMN: error: message [code]}, the source line and a caret. */
  public String render(Source source) {
    return render(source, false);
  }

  /**
   * Shows this as {@link #render(Source)} does, in a terminal's colours if {@code color} is set.
   */
  public String render(Source source, boolean color) {
    AnnotatedSource text = new AnnotatedSource(source, color);
    String tint = isError() ? AnnotatedSource.RED : AnnotatedSource.YELLOW;
    text.heading(span, severity + ":", tint, message + " [" + code + "]");
    text.excerpt(span, tint);
    for (Note note : notes) {
      text.remark("note:", note.message());
      if (!note.span().equals(span)) {
        text.excerpt(note.span(), AnnotatedSource.CYAN);
      }
    }
    if (!help.isEmpty()) {
      text.remark("help:", help);
    }
    return text.toString();
  }
}
