package org.minitri.lab.internal.suite;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minitri.ast.Command;
import org.minitri.lab.internal.BuiltInLabLanguage;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LabLanguage;
import org.minitri.lab.internal.worker.Answer;
import org.minitri.lab.internal.worker.Question;
import org.minitri.source.Source;

/** Says what is right in a lab, by asking our parser. */
public record ReferenceParser(Lab lab, TestSuite.Protocol protocol) {
  /** Makes a program of an expression. */
  static final String ASSIGN = "x := ";

  public LabLanguage language() {
    return lab.language();
  }

  public boolean isValid(String program) {
    return language().isValid(program);
  }

  /** Orders programs by their tokens, and then by their characters. */
  public Comparator<String> smallestFirst() {
    Map<String, Integer> sizes = new HashMap<>();
    return Comparator.comparing(
            (String program) -> sizes.computeIfAbsent(program, key -> language().scan(key).size()))
        .thenComparing(String::length);
  }

  List<String> words(String program) {
    return language().scan(program).stream().map(LabLanguage.Token::spelling).toList();
  }

  /** Tells whether a program can be asked in a stage. */
  public boolean fits(Stage stage, String program) {
    return !language().hasScannerErrors(program)
        && (stage.role() != Stage.Role.BARE_EXPRESSIONS
            || (program.startsWith(ASSIGN)
                && language().tree(program).children().get(0).kind().equals("AssignCommand")));
  }

  /** Returns what the student's parser is given, which for {@code x := E} may be just {@code E}. */
  public Question question(Stage stage, String program) {
    boolean bare = stage.role() == Stage.Role.BARE_EXPRESSIONS;
    return new Question(bare ? program.substring(ASSIGN.length()) : program, bare);
  }

  public Answer answer(Question question) {
    if (question.isExpression()
        && language() instanceof BuiltInLabLanguage builtIn
        && builtIn.parse(ASSIGN + question.text()).program().command()
            instanceof Command.AssignCommand assignment) {
      return Answer.of(assignment.value(), List.of());
    }
    return language().answer(question.text());
  }

  /** Tells whether an answer about a whole program is as good as ours. */
  public boolean agrees(String program, Answer theirs) {
    return agrees(new Question(program, false), language().answer(program), theirs);
  }

  /** Tells whether a student's answer is as good as ours. */
  public boolean agrees(Question question, Answer ours, Answer theirs) {
    if (!theirs.fault().isEmpty() || ours.accepts() != theirs.accepts()) {
      return false;
    }
    return graded(question, ours).equals(graded(question, theirs))
        || (!ours.accepts() && isNearEnough(question.text(), ours, theirs));
  }

  /**
   * A parser with a scanner of its own may put the end of the text anywhere from the last token on,
   * and may count a tab or a wide character as several columns.
   */
  private boolean isNearEnough(String program, Answer ours, Answer theirs) {
    int right = ours.errors().get(0);
    int named = theirs.errors().get(0);
    if (named == Answer.NO_PLACE || language() instanceof BuiltInLabLanguage) {
      return false;
    }
    List<LabLanguage.Token> tokens = language().scan(program);
    int last = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).span().start();
    if (right > last || tokens.isEmpty()) {
      return named >= last;
    }
    Source source = Source.of("", program);
    int line = source.position(right).line();
    return line == source.position(named).line()
        && !source.text(source.line(line)).matches("[ -~]*");
  }

  /**
   * Returns the part of an answer that is graded. Spans and the wording of errors are not, and of
   * an erroneous program nothing is but the place of the first error, except in the recovery lab.
   */
  public String graded(Question question, Answer answer) {
    if (protocol == TestSuite.Protocol.VERDICT_ONLY
        || (protocol == TestSuite.Protocol.COMMAND && !answer.accepts())) {
      return answer.accepts() ? "accepted\n" : "rejected\n";
    }
    Source source = Source.of("", question.text());
    boolean stops = lab.kind() != Lab.Kind.RECOVERY && !answer.errors().isEmpty();
    StringBuilder text = new StringBuilder(stops ? "" : answer.tree());
    for (int offset : stops ? answer.errors().subList(0, 1) : answer.errors()) {
      if (offset == Answer.NO_PLACE) {
        text.append("an error, with no line and column\n");
      } else {
        boolean inside = offset >= 0 && offset <= source.text().length();
        text.append("error at ").append(inside ? source.position(offset) : "offset " + offset);
        text.append('\n');
      }
    }
    return text.toString();
  }
}
