package org.minitri.grammar.internal.reading.plain;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.RawRule;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.source.Span;

/** A rule whose lexemes are being gathered, and how it is laid out. */
final class OpenRule {
  /** So many lines below each other, in a file without bars there, are likely alternatives. */
  private static final int LINES_OF_A_LIST = 4;

  /** No phrase is so many operators and nothing else. */
  private static final int SIGNS_OF_A_ROW = 3;

  final int indent;
  final boolean hasMainArrow;
  final boolean hasWeakArrow;

  private final RawRule rule;
  private int openBrackets;
  private boolean barAtLineBreak;
  private boolean terminatorOnOwnLine;

  /** Where lines start that no bar or bracket ties to the line above, and their indents. */
  private final List<Integer> looseLines = new ArrayList<>();

  private final Set<Integer> looseIndents = new HashSet<>();

  OpenRule(Lexeme head, int indent, boolean hasMainArrow, boolean hasWeakArrow) {
    rule = new RawRule(head, false, new ArrayList<>());
    this.indent = indent;
    this.hasMainArrow = hasMainArrow;
    this.hasWeakArrow = hasWeakArrow;
  }

  RawRule raw() {
    return rule;
  }

  Lexeme head() {
    return rule.head();
  }

  void add(Lexeme word) {
    rule.words().add(word);
    openBrackets += word.nesting();
  }

  void removeLast() {
    rule.words().remove(rule.words().size() - 1);
  }

  boolean isEmpty() {
    return rule.words().isEmpty();
  }

  boolean hasAlternatives() {
    return rule.words().stream().anyMatch(word -> word.isOperator("|"));
  }

  boolean endsIn(String sign) {
    return rule.last().isOperator(sign);
  }

  boolean endsInSeparator() {
    return endsIn(";") || endsIn(".") || endsIn(",");
  }

  boolean isUnfinished() {
    return isEmpty() || endsIn("|") || openBrackets > 0;
  }

  void barStartsLine() {
    barAtLineBreak = true;
  }

  void endsOnItsOwnLine() {
    terminatorOnOwnLine = true;
  }

  boolean hasTerminatorOnOwnLine() {
    return terminatorOnOwnLine;
  }

  /** Says whether its lines are tied together by bars or by a mark at its end. */
  boolean marksItsLines() {
    return barAtLineBreak || terminatorOnOwnLine;
  }

  void continuesAt(int lineIndent) {
    barAtLineBreak |= endsIn("|");
    if (isEmpty() || !isUnfinished()) {
      looseLines.add(rule.words().size());
      looseIndents.add(lineIndent);
    }
  }

  /** Says whether it looks like a list with an alternative on each line, and no bars. */
  boolean isListOfLines() {
    boolean allBelow = looseLines.size() > 1 && looseLines.get(0) == 0;
    return looseIndents.size() == 1 && (allBelow || looseLines.size() >= LINES_OF_A_LIST - 1);
  }

  /** Puts a bar between its lines, or between its words if they are a row of operators. */
  void separateLines() {
    List<Lexeme> words = List.copyOf(rule.words());
    boolean row = isRowOfOperators();
    Set<Integer> starts = Set.copyOf(looseLines);
    rule.words().clear();
    for (int i = 0; i < words.size(); i++) {
      if (i > 0 && (row || starts.contains(i))) {
        addBarAfter(words.get(i - 1));
      }
      rule.words()
          .add(row && words.get(i).isOperator("|") ? words.get(i).as(Kind.NAME) : words.get(i));
    }
  }

  /** Reads the words after "one of", at the end of the head's line, as alternatives. */
  void separateChoices(ReadingLog log) {
    List<Lexeme> words = List.copyOf(rule.words());
    if (looseLines.isEmpty() || words.size() < 2) {
      return;
    }
    int start = looseLines.get(0);
    String opening = words.stream().limit(start).map(Lexeme::text).collect(joining(" "));
    if (!opening.matches("(?:\\( )?one of(?: [):])?")) {
      return;
    }
    log.note("The words after \"one of\" are read as alternatives.");
    looseLines.clear();
    looseIndents.clear();
    rule.words().clear();
    for (int i = start; i < words.size(); i++) {
      Lexeme word = words.get(i);
      if (i > start && !words.get(i - 1).touches(word)) {
        addBarAfter(words.get(i - 1));
      }
      rule.words().add(word.kind() == Kind.OPERATOR ? word.as(Kind.NAME) : word);
    }
  }

  private void addBarAfter(Lexeme word) {
    int end = word.span().end();
    rule.words().add(new Lexeme(Kind.OPERATOR, "|", new Span(end, end)));
  }

  private boolean isRowOfOperators() {
    List<Lexeme> words = rule.words();
    return words.size() >= SIGNS_OF_A_ROW
        && !words.get(1).isOperator("|")
        && words.stream().allMatch(word -> word.text().matches("[-+*/%=<>!&|^~]+"));
  }
}
