package org.minitri.lab.internal.blame;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.minitri.lab.internal.compile.JavaTextSearch;
import org.minitri.skeleton.internal.files.FileTrees;
import org.minitri.source.Source;

/** Finds the methods of a student's Java that read a construct, to say where to look first. */
public record MethodFinder(Map<String, String> sources) {
  private static final Pattern RULE_METHOD =
      Pattern.compile("\\b(parse\\w++)\\s*+\\([^(){};]*+\\)\\s*+(?:throws[\\w., ]++)?\\{");

  private static final int MOST_METHODS = 2;

  /**
   * Returns the rule methods that build a kind of node or are named for it, or whose production
   * starts with a token.
   */
  public List<String> methodsFor(String construct) {
    List<String> found = new ArrayList<>();
    sources.forEach(
        (path, text) -> {
          String code = JavaTextSearch.code(text);
          List<MatchResult> methods = RULE_METHOD.matcher(code).results().toList();
          for (int i = 0; i < methods.size(); i++) {
            MatchResult method = methods.get(i);
            int end = i + 1 < methods.size() ? methods.get(i + 1).start() : code.length();
            String above =
                text.substring(code.lastIndexOf('}', method.start()) + 1, method.start());
            if (method.group(1).equals("parse" + construct)
                || builds(code.substring(method.end(), end), construct)
                || (above.contains("::= " + construct + " ") && !above.contains(" | "))) {
              int line = Source.of("", text).position(method.start()).line();
              found.add(method.group(1) + " (" + FileTrees.fileName(path) + ":" + line + ")");
            }
          }
        });
    return found.size() <= MOST_METHODS ? found : List.of();
  }

  private static boolean builds(String body, String kind) {
    String name = Pattern.quote(kind);
    return Pattern.compile("\\bnew\\s++(\\w++\\.)*" + name + "\\s*+\\(|\\b" + name + "\\.of\\(")
        .matcher(body)
        .find();
  }
}
