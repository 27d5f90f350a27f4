package org.minitri.lab.internal.suite;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minitri.ast.Command.AssignCommand;
import org.minitri.ast.Dump;
import org.minitri.ast.Walker;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.worker.Answer;
import org.minitri.lab.internal.worker.Question;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.scanner.Language;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.Tokens;
import org.minitri.source.Source;

/** Says what is right in a lab, by asking our parser. */
public final class ReferenceParser {
  /** Makes a program of an expression. */
  static final String ASSIGN = "x := ";

  private static final Parser PARSER = new HandwrittenParser();

  private static final int LONGEST_TEXT = 100_000;

  private final Lab lab;

  public ReferenceParser(Lab lab) {
    this.lab = lab;
  }

  /** Tells whether a program is small and shallow enough to ask of a student's parser. */
  static boolean isWithinLimits(Source program, Language language) {
    if (program.text().length() > LONGEST_TEXT) {
      return false;
    }
    ParseResult result = PARSER.parse(program, language);
    long[] indentation = {0}; // Is checked first, because a deep tree's dump may not fit in memory
    Walker.walk(result.program(), (node, depth) -> indentation[0] += 2L * depth);
    return result.errors().stream().noneMatch(error -> error.code().equals("nesting-too-deep"))
        && indentation[0] <= Answer.LONGEST_TREE
        && Dump.text(result.program()).length() <= Answer.LONGEST_TREE;
  }

  public Parser parser() {
    return PARSER;
  }

  Tokens scan(String program) {
    return Scanner.scan(Source.of("", program), lab.language());
  }

  ParseResult parse(String program) {
    return PARSER.parse(scan(program));
  }

  public boolean isValid(String program) {
    return !parse(program).hasErrors();
  }

  /** Returns the number of a program's tokens. */
  public int size(String program) {
    return scan(program).size() - 1;
  }

  /** Orders programs by their tokens, and then by their characters. */
  public Comparator<String> smallestFirst() {
    Map<String, Integer> sizes = new HashMap<>();
    return Comparator.comparing((String program) -> sizes.computeIfAbsent(program, this::size))
        .thenComparing(String::length);
  }

  /**
   * Tells whether a program is fit for a stage. The scanner's errors are not the student's work.
   */
  public boolean fits(Stage stage, String program) {
    return scan(program).diagnostics().isEmpty()
        && (!asksForExpressions(stage)
            || (program.startsWith(ASSIGN)
                && parse(program).program().command() instanceof AssignCommand));
  }

  /** Returns what the student's parser is given, which for {@code x := E} may be just {@code E}. */
  public Question question(Stage stage, String program) {
    boolean bare = asksForExpressions(stage);
    return new Question(bare ? program.substring(ASSIGN.length()) : program, lab.language(), bare);
  }

  private boolean asksForExpressions(Stage stage) {
    return lab.kind() == Lab.Kind.PARSER && stage == Stage.EXPRESSIONS;
  }

  public Answer answer(Question question) {
    if (question.isExpression()) {
      return Answer.of(
          ((AssignCommand) parse(ASSIGN + question.text()).program().command()).value(), List.of());
    }
    ParseResult result = parse(question.text());
    return Answer.of(result.program(), result.errors());
  }

  /**
   * Returns the part of an answer that is graded. Spans and the wording of errors are not, and in
   * the parser lab nothing is but the place of the first error.
   */
  public String graded(Question question, Answer answer) {
    Source source = Source.of("", question.text());
    boolean stops = lab.kind() == Lab.Kind.PARSER && !answer.errors().isEmpty();
    StringBuilder text = new StringBuilder(stops ? "" : answer.tree());
    for (int offset : stops ? answer.errors().subList(0, 1) : answer.errors()) {
      boolean inside = offset >= 0 && offset <= source.text().length();
      text.append("error at ")
          .append(inside ? source.position(offset) : "offset " + offset)
          .append('\n');
    }
    return text.toString();
  }
}
