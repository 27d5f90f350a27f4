package org.minitri.lab.internal.compile;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.MethodTree;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import org.apache.commons.text.StringEscapeUtils;
import org.minitri.lab.internal.worker.TestLimits;
import org.minitri.skeleton.internal.files.FileTrees;

/**
 * Chooses a body for a method that does not compile, so that the stages after the one that it fails
 * can still be tested. It tries the student's own with the missing {@code ;}, then the solution's,
 * then one that throws. Each starts by noting the error, so no test passes by it unawares.
 */
final class MethodStandIns {
  private static final String NOTE = "{ " + TestLimits.class.getName() + ".standIn(\"";
  private static final String THROW = "{ throw new java.lang.UnknownError(\"";
  private static final Pattern NOTED = Pattern.compile(Pattern.quote(NOTE) + "(.*?)\"\\); ");

  /** The solution's sources, by the names of their files. */
  private final Map<String, String> solution = new HashMap<>();

  private final Set<String> triedOwn = new HashSet<>();
  private final Set<String> triedSolution = new HashSet<>();

  MethodStandIns(Map<String, String> solution) {
    solution.forEach((path, text) -> this.solution.put(FileTrees.fileName(path), text));
  }

  /** Tells whether a body is one of ours, so that an error in it is no news. */
  static boolean isStandIn(String body) {
    return body.startsWith(NOTE);
  }

  /** Tells whether a body is the last resort. */
  static boolean isThrower(String body) {
    return body.startsWith(THROW);
  }

  /** Returns the next body to try. It has as many lines as the old, so line numbers stay right. */
  String next(String path, JavaFile file, MethodTree method, Diagnostic<?> error, String reason) {
    BlockTree body = method.getBody();
    String old = file.text(body);
    Matcher noted = NOTED.matcher(old);
    String literal = noted.lookingAt() ? noted.group(1) : literal(reason);
    String key = path + " " + signature(method);
    if (error.getMessage(Locale.ROOT).equals("';' expected") && triedOwn.add(key)) {
      int at = (int) error.getPosition() - file.start(body);
      if (at > 0 && !isStandIn(old)) {
        return NOTE + literal + "\"); " + old.substring(1, at) + ";" + old.substring(at);
      }
    }
    return next(path, key, signature(method), old, literal);
  }

  /** Does the same for a method without parameters, of which only the name is known. */
  String next(String path, String method, String old, String reason) {
    return next(path, path + " " + method + "[]", method + "[]", old, literal(reason));
  }

  private String next(String path, String key, String signature, String old, String literal) {
    String lineEnds = old.replaceAll("[^\r\n]", "");
    Optional<String> ours = triedSolution.add(key) ? solutionOf(path, signature) : Optional.empty();
    return ours.map(body -> NOTE + literal + "\"); " + body).orElse(THROW + literal + "\");")
        + lineEnds
        + "}";
  }

  private Optional<String> solutionOf(String path, String signature) {
    return Optional.ofNullable(solution.get(FileTrees.fileName(path))).stream()
        .flatMap(
            text ->
                new JavaFile(text)
                    .all(MethodTree.class).stream()
                        .filter(
                            method -> method.getBody() != null && method.getReturnType() != null)
                        .filter(method -> signature(method).equals(signature)))
        .map(method -> method.getBody().toString().replaceAll("\\R", " "))
        .findFirst();
  }

  private static String signature(MethodTree method) {
    return method.getName() + List.copyOf(method.getParameters()).toString();
  }

  private static String literal(String reason) {
    return StringEscapeUtils.escapeJava("a compile error at " + reason);
  }
}
