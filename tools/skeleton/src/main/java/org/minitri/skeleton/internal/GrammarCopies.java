package org.minitri.skeleton.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.minitri.grammar.internal.language.LanguageDefinition;
import org.minitri.skeleton.internal.text.NameScope;
import org.minitri.source.Source;

/** Copies a language file, and those that it extends, so that they can stand in one folder. */
public final class GrammarCopies {
  private static final Pattern EXTENDS =
      Pattern.compile("(%extends\\s+)(\"[^\"\\r\\n]*\"|'[^'\\r\\n]*'|triangle\\b|mini\\b)");

  private GrammarCopies() {}

  /** Returns the text of each file by its new name, the user's own first. */
  public static Map<String, String> of(LanguageDefinition language) {
    List<Source> files = language.merged().files();
    NameScope scope = new NameScope(List.of());
    List<String> names = new ArrayList<>();
    for (Source file : files) {
      String stem =
          file.name().replaceAll(".*[/\\\\]|\\.[^./\\\\]*$", "").replaceAll("[^\\w.-]+", "-");
      names.add(scope.claim(stem.matches("\\W*") ? "language" : stem) + ".ebnf");
    }
    Map<String, String> copies = new LinkedHashMap<>();
    for (int i = 0; i < files.size(); i++) {
      String text = files.get(i).text();
      if (i + 1 < files.size()) {
        text = EXTENDS.matcher(text).replaceAll("$1\"" + names.get(i + 1) + "\"");
      }
      copies.put(names.get(i), text);
    }
    return copies;
  }
}
