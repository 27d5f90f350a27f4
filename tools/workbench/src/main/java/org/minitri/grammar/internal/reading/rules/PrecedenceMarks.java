package org.minitri.grammar.internal.reading.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.RawRule;
import org.minitri.grammar.internal.reader.WrittenDirective;

/** Moves {@code %prec UMINUS} out of an alternative, into a line {@code %prec Head 3 UMINUS}. */
public final class PrecedenceMarks {
  private PrecedenceMarks() {}

  /** Returns the rules without the marks, and adds a directive for each. */
  public static List<RawRule> extract(List<RawRule> rules, List<WrittenDirective> directives) {
    Map<String, Integer> alternatives = new HashMap<>();
    List<RawRule> unmarked = new ArrayList<>();
    for (RawRule rule : rules) {
      int number = alternatives.getOrDefault(rule.head().text(), 0) + 1;
      int depth = 0;
      List<Lexeme> kept = new ArrayList<>();
      for (int i = 0; i < rule.words().size(); i++) {
        Lexeme word = rule.words().get(i);
        depth += word.nesting();
        number += depth == 0 && word.isOperator("|") ? 1 : 0;
        if (word.isName("%prec") && i + 1 < rule.words().size()) {
          Lexeme place = new Lexeme(Kind.NAME, String.valueOf(number), word.span());
          directives.add(
              new WrittenDirective(
                  "prec", List.of(rule.head(), place, rule.words().get(++i)), word.span()));
        } else {
          kept.add(word);
        }
      }
      alternatives.put(rule.head().text(), number);
      unmarked.add(rule.with(kept));
    }
    return unmarked;
  }
}
