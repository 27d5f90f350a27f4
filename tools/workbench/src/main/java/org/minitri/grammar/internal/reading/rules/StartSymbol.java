package org.minitri.grammar.internal.reading.rules;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.minitri.grammar.Expression;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.reader.Definition;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.reader.WrittenGrammar;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.source.Span;

/** Finds the start symbol of a file that does not begin with it. */
public final class StartSymbol {
  private static final String USUAL_NAME =
      "(?i)<?(?:S|.*program.?|prog|start|goal|root|(?:source|compilation|translation)[ _-]?(?:unit|file)|file|script|module)>?";

  /** Trying each rule takes quadratic time, so it is not done for more. */
  private static final int MAX_RULES = 300;

  /** So few rules may be useless on purpose. */
  private static final int RULES_OF_AN_EXERCISE = 5;

  private StartSymbol() {}

  /**
   * The first head stays the start symbol, unless another is named like one, or reaches far more.
   */
  public static WrittenGrammar choose(WrittenGrammar grammar, ReadingLog log) {
    Map<String, List<Expression>> rules = RuleExpressions.byHead(grammar.definitions());
    if (rules.isEmpty() || rules.size() > MAX_RULES || !grammar.directives("start").isEmpty()) {
      return grammar;
    }
    String first = rules.keySet().iterator().next();
    int reachedByFirst = RuleExpressions.reachable(List.of(first), rules).size();
    if (reachedByFirst == rules.size() || first.length() == 1 || first.matches(USUAL_NAME)) {
      return grammar;
    }
    Set<String> used = RuleExpressions.usedByOthers(rules);
    String best = first;
    int most = reachedByFirst;
    for (String head : rules.keySet()) {
      int reached = RuleExpressions.reachable(List.of(head), rules).size();
      boolean named = !used.contains(head) && head.matches(USUAL_NAME);
      boolean enough =
          reached > (named ? reachedByFirst : Math.max(2 * reachedByFirst, RULES_OF_AN_EXERCISE));
      if (enough && (reached > most || (reached == most && used.contains(best)))) {
        best = head;
        most = reached;
      }
    }
    boolean certain = !used.contains(best) && (best.matches(USUAL_NAME) || most == rules.size());
    return best.equals(first) ? grammar : startingAt(best, grammar, certain, log);
  }

  private static WrittenGrammar startingAt(
      String start, WrittenGrammar grammar, boolean certain, ReadingLog log) {
    Span span =
        grammar.definitions().stream()
            .map(Definition::head)
            .filter(head -> head.name().equals(start))
            .findFirst()
            .orElseThrow()
            .span();
    if (certain) {
      log.note(
          "The start symbol is " + start + ", which no rule uses. A %start line names another.");
    } else {
      log.doubt(
          "guessed-start",
          start + " is read as the start symbol, since it reaches most rules",
          span,
          "name it in a line such as %start " + start);
    }
    WrittenDirective line =
        new WrittenDirective("start", List.of(new Lexeme(Kind.NAME, start, span)), span);
    return grammar.with(grammar.definitions(), Lists.concat(grammar.directives(), List.of(line)));
  }
}
