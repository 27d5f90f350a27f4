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
 * @param fix the edits that mend it, or none where that takes a person
 */
public record Diagnostic(
    Severity severity,
    String code,
    String message,
    Span span,
    String help,
    List<Note> notes,
    List<Edit> fix) {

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
    return new Diagnostic(severity, code, message, span, help, notes, fix);
  }

  public Diagnostic withNote(String note, Span place) {
    List<Note> more = new ArrayList<>(notes);
    more.add(new Note(note, place));
    return new Diagnostic(severity, code, message, span, help, more, fix);
  }

  public Diagnostic withFix(List<Edit> fix) {
    return new Diagnostic(severity, code, message, span, help, notes, fix);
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
