package org.minitri.grammar.internal.report;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;

/** Writes one JSON object as it is made, with a line for each field or entry. */
final class JsonReport {
  /** Fields may be added within a version, but none is changed or removed. */
  private static final int VERSION = 1;

  static final FormattingStyle ONE_LINE = FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

  private static final Gson GSON =
      new GsonBuilder()
          .serializeNulls()
          .disableHtmlEscaping()
          .setFormattingStyle(ONE_LINE)
          .create();

  private final Writer out;
  private final JsonWriter json;

  JsonReport(Writer out) throws IOException {
    this.out = out;
    json = new JsonWriter(out);
    json.setFormattingStyle(FormattingStyle.PRETTY);
    json.beginObject();
    put("formatVersion", VERSION);
  }

  /** Starts a nested object, for {@link Fields#with} to fill. */
  static Fields fields() {
    return new Fields(new JsonObject());
  }

  /** An object that keeps its fields in order. */
  record Fields(JsonObject object) {
    Fields with(String name, @Nullable Object value) {
      object.add(name, GSON.toJsonTree(plain(value)));
      return this;
    }
  }

  private static @Nullable Object plain(@Nullable Object value) {
    return value instanceof Fields fields ? fields.object : value;
  }

  /** Writes a string, a number, a boolean, null, {@link Fields}, or a list of plain values. */
  void put(String name, @Nullable Object value) throws IOException {
    putJson(name, GSON.toJson(plain(value)));
  }

  void putJson(String name, String value) throws IOException {
    json.name(name).jsonValue(value);
  }

  <T> void putList(String name, Iterable<T> items, Function<T, Object> value) throws IOException {
    json.name(name).beginArray();
    for (T item : items) {
      json.jsonValue(GSON.toJson(plain(value.apply(item))));
    }
    json.endArray();
  }

  <T extends Symbol> void putMap(String name, List<T> keys, Function<T, Object> value)
      throws IOException {
    json.name(name).beginObject();
    for (T key : keys) {
      put(key.name(), value.apply(key));
    }
    json.endObject();
  }

  void finish() throws IOException {
    json.endObject();
    out.write("\n");
  }

  /** Returns the names of symbols, with a helper as its subexpression. */
  static List<String> names(Collection<? extends Symbol> symbols) {
    return symbols.stream().map(JsonReport::name).toList();
  }

  static String name(Symbol symbol) {
    return symbol instanceof Terminal ? symbol.name() : symbol.toString();
  }

  static Fields production(Production production) {
    return fields().with("head", name(production.head())).with("body", names(production.body()));
  }

  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
