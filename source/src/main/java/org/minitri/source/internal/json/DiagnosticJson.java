package org.minitri.source.internal.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.minitri.source.Diagnostic;
import org.minitri.source.Edit;
import org.minitri.source.Position;
import org.minitri.source.Source;
import org.minitri.source.Span;

/** Writes diagnostics and spans as JSON. */
public final class DiagnosticJson {
  private DiagnosticJson() {}

  /** Returns a diagnostic as one JSON object on one line. */
  public static String render(Source source, Diagnostic diagnostic) {
    StringWriter text = new StringWriter();
    try {
      write(new JsonWriter(text), source, diagnostic);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text + "\n";
  }

  public static void write(JsonWriter json, Source source, Diagnostic diagnostic)
      throws IOException {
    Position place = source.position(diagnostic.span().start());
    json.beginObject();
    json.name("file").value(source.name());
    json.name("line").value(place.line());
    json.name("column").value(place.column());
    json.name("severity").value(diagnostic.severity().toString());
    json.name("code").value(diagnostic.code());
    json.name("message").value(diagnostic.message());
    span(json, source, diagnostic.span());
    json.name("help").value(diagnostic.help().isEmpty() ? null : diagnostic.help());
    json.name("notes").beginArray();
    for (Diagnostic.Note note : diagnostic.notes()) {
      span(json.beginObject(), source, note.span());
      json.name("message").value(note.message()).endObject();
    }
    json.endArray();
    edits(json.name("fix"), source, diagnostic.fix());
    if (!diagnostic.guess().isEmpty()) {
      edits(json.name("guess"), source, diagnostic.guess());
    }
    json.endObject();
  }

  private static void edits(JsonWriter json, Source source, List<Edit> edits) throws IOException {
    json.beginArray();
    for (Edit edit : edits) {
      span(json.beginObject(), source, edit.span());
      json.name("replacement").value(edit.replacement()).endObject();
    }
    json.endArray();
  }

  /** Writes the field {@code span}. Lines and columns are the same in every encoding of a file. */
  public static void span(JsonWriter json, Source source, Span span) throws IOException {
    String start = position(source.position(span.start()));
    String end = position(source.position(span.end()));
    json.name("span").jsonValue("{\"start\":" + start + ",\"end\":" + end + "}");
  }

  private static String position(Position position) {
    return "{\"line\":" + position.line() + ",\"column\":" + position.column() + "}";
  }
}
