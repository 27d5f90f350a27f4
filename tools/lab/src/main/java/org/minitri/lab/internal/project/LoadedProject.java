package org.minitri.lab.internal.project;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.LoadedLabLanguage;
import org.minitri.lab.internal.suite.TestSuite;
import org.minitri.skeleton.internal.FrontEndSources;
import org.minitri.skeleton.internal.parser.RuleMethod;

/** The files of a lab for a language file, whose front end is the one that {@code new} writes. */
final class LoadedProject {
  private static final String RULES = "frontend/parser/Parser.java";

  /** A parser with fewer methods has none to spare as an example. */
  private static final int METHODS_FOR_AN_EXAMPLE = 4;

  private LoadedProject() {}

  /** Returns the handout and the pom. */
  static Map<String, String> files(TestSuite suite, LoadedLabLanguage language)
      throws LabException {
    return Map.of(
        "README.md",
        new LoadedHandout(suite, language).text(),
        "pom.xml",
        FrontEndSources.plainPom());
  }

  static Map<String, String> sources(Lab.Kind kind, LoadedLabLanguage language, boolean solution)
      throws LabException {
    boolean isBase = kind == Lab.Kind.EXTENSION && !solution;
    FrontEndSources frontEnd =
        FrontEndSources.of((isBase ? language.base() : language).definition());
    Map<String, String> sources = new TreeMap<>();
    frontEnd
        .sources()
        .forEach((path, text) -> sources.put(path.substring(LabProject.SOURCES.length()), text));
    if (kind == Lab.Kind.PARSER && !solution) {
      List<RuleMethod> blanked = new ArrayList<>(frontEnd.methods());
      if (blanked.size() >= METHODS_FOR_AN_EXAMPLE) {
        blanked.stream()
            .skip(1)
            .filter(LoadedProject::isGoodExample)
            .findFirst()
            .ifPresent(blanked::remove);
      }
      blanked.forEach(
          method -> sources.put(RULES, blank(requireNonNull(sources.get(RULES)), method)));
    }
    return sources;
  }

  /** One method is left as an example, but never the start rule's, so a starter earns nothing. */
  private static boolean isGoodExample(RuleMethod method) {
    return method.kinds().size() == 1
        && method.production().size() == 1
        && method.code().stream().filter(line -> line.contains("accept")).count() > 1;
  }

  /** Goes by the layout of the generated code, so that writing a lab needs no compiler. */
  private static String blank(String parser, RuleMethod method) {
    Matcher body =
        Pattern.compile(
                "(?ms)^  private [^;=(]*\\b"
                    + Pattern.quote(method.name())
                    + "\\([^{;]*\\{\n(.*?)^  }$")
            .matcher(parser);
    if (!body.find()) {
      throw new IllegalStateException("the generated parser has no method " + method.name());
    }
    return parser.substring(0, body.start(1))
        + "    throw new UnsupportedOperationException(\"still to write: "
        + method.name()
        + "\");\n"
        + parser.substring(body.end(1));
  }
}
