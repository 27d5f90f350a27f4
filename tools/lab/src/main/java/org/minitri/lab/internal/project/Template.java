package org.minitri.lab.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.text.StringSubstitutor;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.language.BuiltInLabLanguage;

/**
 * Fills in the files under {@code templates/}. A name in double braces gives way to its value, and
 * the lines from {@code #if WORD} to {@code #end} stay only for the lab or language of that word.
 */
final class Template {
  private static final Pattern SECTION = Pattern.compile("(?ms)^#if (\\w+)\n(.*?)^#end\n");

  private Template() {}

  static String fill(String name, Lab lab, Map<String, String> more) {
    Map<String, String> values = new HashMap<>(more);
    values.put("lab", lab.kind().toString());
    values.put("lang", lab.language().word());
    values.put("language", lab.language().toString());
    Set<String> words = new HashSet<>(Set.of(lab.kind().toString()));
    if (lab.language() instanceof BuiltInLabLanguage builtIn) {
      values.put("LANGUAGE", builtIn.language().name());
      values.put("Rules", builtIn.rulesClass());
      words.add(builtIn.word());
    }
    String text =
        SECTION
            .matcher(read(name))
            .replaceAll(section -> words.contains(section.group(1)) ? "$2" : "");
    return new StringSubstitutor(values, "{{", "}}")
        .setEnableUndefinedVariableException(true)
        .setDisableSubstitutionInValues(true)
        .replace(text);
  }

  private static String read(String name) {
    try (InputStream in =
        requireNonNull(Template.class.getResourceAsStream("templates/" + name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
