package org.minitri.grammar.generate;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.apache.commons.text.StringSubstitutor;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.internal.template.Templates;

/** The kinds of parser that can be generated. Each is one Java 17 file with no dependencies. */
public enum Style {
  /** Recursive descent: a method for each rule, and a loop for each repetition. */
  DESCENT,
  /** The LL(1) table, and the stack machine that follows it. */
  TABLE;

  /** A class has room for 65,535 constants, and a symbol takes up to four. */
  private static final int MAX_SYMBOLS = 15_000;

  private static final Set<String> RESERVED = Set.of("var", "yield", "record", "sealed", "permits");

  /**
   * Returns the source of a parser.
   *
   * @param className a simple name, or one with its package
   * @throws IllegalArgumentException if the analysis is not {@linkplain Analysis#isDeterministic
   *     deterministic}, the name cannot be used, or the grammar is too large for one class; the
   *     message says which, for a person
   */
  public String generate(Analysis analysis, String className) {
    Grammar grammar = analysis.grammar();
    if (!analysis.isDeterministic()) {
      throw new IllegalArgumentException("the grammar is not LL(1)");
    }
    if (grammar.terminals().size() + grammar.nonterminals().size() > MAX_SYMBOLS) {
      throw new IllegalArgumentException(
          "one Java class has room for " + MAX_SYMBOLS + " symbols, and the grammar has more");
    }
    int dot = className.lastIndexOf('.');
    String template =
        template("frame")
            .replace("${engine}", template(name().toLowerCase(Locale.ROOT)).stripTrailing());
    check(className, className.substring(dot + 1), template);
    JavaLiterals java = new JavaLiterals(analysis);
    String rules =
        this == DESCENT
            ? new DescentParserWriter(java).write()
            : new TableParserWriter(java).write();
    Map<String, String> values =
        Map.of(
            "package",
            dot < 0 ? "" : "package " + className.substring(0, dot) + ";\n\n",
            "class",
            className.substring(dot + 1),
            "end",
            JavaLiterals.literal(java.end),
            "rules",
            indented(rules),
            "terminals",
            indented(java.terminalsMethod()));
    return JavaLiterals.ascii(
        new StringSubstitutor(values).setDisableSubstitutionInValues(true).replace(template));
  }

  private static String indented(String members) {
    return members.indent(2).replaceAll("(?m)^ +$", "").stripTrailing();
  }

  private static void check(String className, String simpleName, String template) {
    if (!SourceVersion.isName(className)
        || RESERVED.contains(simpleName)
        || className.startsWith("java.")) {
      throw new IllegalArgumentException("'" + className + "' cannot be the name of a Java class");
    }
    String code = template.replaceAll("(?s)/\\*.*?\\*/|\"[^\"\n]*\"", "");
    if (Character.isUpperCase(simpleName.charAt(0))
        && Pattern.compile("\\b" + Pattern.quote(simpleName) + "\\b").matcher(code).find()) {
      throw new IllegalArgumentException(
          "the generated code needs the name " + simpleName + " for itself; choose another");
    }
  }

  private static String template(String name) {
    return Templates.text(Style.class, name + ".template").replace("\r\n", "\n");
  }
}
