package org.minitri.skeleton.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Fills in a text. A name in double braces gives way to its value, and the lines from {@code #if
 * WORD} to {@code #else} or {@code #end} stay only if that word is on. Sections may be nested.
 */
public final class Template {
  private static final Pattern FIELD = Pattern.compile("\\{\\{(\\w+)}}");

  private final Map<String, String> values = new HashMap<>();
  private final Set<String> words = new HashSet<>();

  /** Gives a field its value, and turns its name on as a word unless the value is empty. */
  public Template with(String field, String value) {
    values.put(field, value);
    return when(field, !value.isEmpty());
  }

  public Template when(String word, boolean isOn) {
    if (isOn) {
      words.add(word);
    }
    return this;
  }

  /** Fills in one of the skeleton's own templates. */
  public String fillResource(String name) {
    String path = "/org/minitri/skeleton/templates/" + name;
    try (InputStream in = requireNonNull(Template.class.getResourceAsStream(path), path)) {
      return fill(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String fill(String template) {
    StringBuilder kept = new StringBuilder();
    Deque<Boolean> sections = new ArrayDeque<>();
    for (String line : template.lines().toList()) {
      if (line.startsWith("#if ")) {
        sections.push(words.contains(line.substring("#if ".length())));
      } else if (line.equals("#else")) {
        sections.push(!sections.pop());
      } else if (line.equals("#end")) {
        sections.pop();
      } else if (!sections.contains(false)) {
        kept.append(line).append('\n');
      }
    }
    return FIELD
        .matcher(kept)
        .replaceAll(
            field ->
                Matcher.quoteReplacement(
                    requireNonNull(values.get(field.group(1)), field.group())));
  }
}
