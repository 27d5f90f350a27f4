package org.minitri.skeleton.internal.scanner;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.language.LanguageDefinition;
import org.minitri.grammar.internal.language.TokenDefinition;
import org.minitri.scanner.internal.CommentForm;
import org.minitri.scanner.internal.TokenType;
import org.minitri.skeleton.internal.text.JavaFiles;
import org.minitri.skeleton.internal.text.JavaText;
import org.minitri.skeleton.internal.text.Template;

/** Writes the package of the scanner. */
public final class ScannerFiles {
  private static final String PACKAGE = "frontend.scanner";

  private final LanguageDefinition language;
  private final TokenNames names;
  private final boolean usesJavaPatterns;

  private ScannerFiles(LanguageDefinition language, TokenNames names) {
    this.language = language;
    this.names = names;
    this.usesJavaPatterns =
        language.tokens().stream().allMatch(token -> JavaPattern.of(token.pattern()).isPresent());
  }

  public static void addTo(JavaFiles files, LanguageDefinition language, TokenNames names) {
    ScannerFiles scanner = new ScannerFiles(language, names);
    Template template = scanner.template();
    for (String type : List.of("Token", "TokenKind", "Scanner", "Lookalikes")) {
      files.add(PACKAGE, type, template);
    }
    if (!scanner.usesJavaPatterns) {
      files.add(PACKAGE, "TokenPattern", template);
    }
  }

  private Template template() {
    List<TokenType> keywords = names.types().stream().filter(TokenNames::isKeyword).toList();
    List<TokenType> marks =
        names.types().stream()
            .filter(type -> type.hasFixedSpelling() && !TokenNames.isKeyword(type))
            .toList();
    List<CommentForm> comments = language.vocabulary().comments();
    return new Template()
        .with("patterns", members(patternConstants()))
        .with("keywords", members(keywords.stream().map(this::fixedConstant).toList()))
        .with("marks", members(marks.stream().map(this::fixedConstant).toList()))
        .with("mark", members(JavaText.indented(markSwitch(marks))))
        .with("comments", members(JavaText.indented(commentTests(comments))))
        .with("Pattern", usesJavaPatterns ? "Pattern" : "TokenPattern")
        .when("javaPatterns", usesJavaPatterns)
        .when("leaves", language.givesParseTree())
        .when("ignoreCase", language.vocabulary().ignoresCase())
        .when("lineComments", comments.stream().anyMatch(CommentForm::endsWithLine))
        .when("blockComments", comments.stream().anyMatch(form -> !form.endsWithLine()))
        .when("nestedComments", comments.stream().anyMatch(CommentForm::nested))
        .when(
            "flatComments",
            comments.stream().anyMatch(form -> !form.endsWithLine() && !form.nested()));
  }

  private static String members(List<String> lines) {
    return String.join("\n", JavaText.indented(lines));
  }

  private List<String> patternConstants() {
    List<String> constants = new ArrayList<>();
    for (TokenDefinition token : language.tokens()) {
      TokenType type = language.vocabulary().type(constants.size());
      String pattern = token.pattern();
      pattern =
          usesJavaPatterns ? JavaPattern.of(pattern).orElseThrow() : withoutQuotation(pattern);
      List<String> arguments = List.of(token.name(), token.description(), pattern);
      constants.add(
          arguments.stream()
              .skip(language.givesParseTree() ? 0 : 1)
              .map(JavaText::literal)
              .collect(joining(", ", names.of(type) + "(", "),")));
    }
    return constants;
  }

  /** The project's own automaton does not know {@code \Q}, so each mark in it gets an escape. */
  private static String withoutQuotation(String pattern) {
    return Pattern.compile("(?s)\\\\Q(.*?)(?:\\\\E|$)|\\\\.")
        .matcher(pattern)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    found.group(1) == null
                        ? found.group()
                        : found.group(1).replaceAll("\\p{Punct}", "\\\\$0")));
  }

  private String fixedConstant(TokenType type) {
    return names.of(type) + "(" + JavaText.literal(type.symbol()) + "),";
  }

  private List<String> markSwitch(List<TokenType> marks) {
    Map<Character, List<TokenType>> byStart = new LinkedHashMap<>();
    for (TokenType mark : marks) {
      byStart.computeIfAbsent(mark.symbol().charAt(0), unused -> new ArrayList<>()).add(mark);
    }
    List<String> cases = new ArrayList<>();
    byStart.forEach(
        (c, alike) -> cases.add("case " + JavaText.literal(c) + " -> " + longestOf(alike) + ";"));
    if (cases.isEmpty()) {
      return List.of("return ILLEGAL; // The language has none.");
    }
    cases.add("default -> ILLEGAL;");
    return JavaText.block("return switch (text.charAt(start)) {", cases, "};");
  }

  /** Returns an expression such as {@code isAt(":=") ? BECOMES : COLON}. */
  private String longestOf(List<TokenType> marks) {
    String code = "ILLEGAL";
    for (TokenType mark :
        marks.stream().sorted(Comparator.comparingInt(type -> type.symbol().length())).toList()) {
      code =
          mark.symbol().length() == 1
              ? names.of(mark)
              : isAt(mark.symbol()) + " ? " + names.of(mark) + " : " + code;
    }
    return code;
  }

  /** Where one opener starts with another, the longer says which comment this is. */
  private List<String> commentTests(List<CommentForm> comments) {
    List<CommentForm> forms = new ArrayList<>(comments);
    forms.sort(Comparator.comparingInt(form -> -form.opener().length()));
    List<String> lines = new ArrayList<>();
    for (CommentForm form : forms) {
      String end = endOf(form);
      for (CommentForm line : forms) {
        if (line.endsWithLine()
            && !form.endsWithLine()
            && form.opener().startsWith(line.opener())) {
          end = "Math.max(" + endOf(form) + ", endOfLine())";
        }
      }
      String opener = JavaText.literal(form.opener());
      boolean needsCase =
          !form.endsWithLine()
              && language.vocabulary().ignoresCase()
              && form.opener().matches(".*\\p{L}.*");
      String test = needsCase ? "text.startsWith(" + opener + ", start)" : isAt(form.opener());
      lines.addAll(JavaText.block("if (" + test + ") {", List.of("return " + end + ";"), "}"));
    }
    return lines.isEmpty() ? lines : Lists.concat(lines, List.of("return start;"));
  }

  private static String endOf(CommentForm form) {
    String marks = JavaText.literal(form.opener()) + ", " + JavaText.literal(form.closer());
    return form.endsWithLine()
        ? "endOfLine()"
        : (form.nested() ? "endOfNestedBlock(" : "endOfBlock(") + marks + ")";
  }

  private static String isAt(String spelling) {
    return "isAt(" + JavaText.literal(spelling) + ")";
  }
}
