package org.minitri.grammar.internal.wording;

import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;
import org.minitri.grammar.Expression;
import org.minitri.grammar.Helper;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.spelling.Quotes;

/** Writes sequences and sets of symbols. */
public final class SymbolText {

  private SymbolText() {}

  /** Returns the symbols as a rule writes them, or ε. */
  public static String text(List<? extends Symbol> symbols) {
    return symbols.isEmpty() ? "ε" : Wording.join(symbols, " ");
  }

  /** Returns tokens as they are typed after {@code --input}, or ε. */
  public static String sentence(List<? extends Symbol> tokens) {
    return sentenceOf(names(tokens));
  }

  public static String sentenceOf(List<String> tokens) {
    StringJoiner text = new StringJoiner(" ").setEmptyValue("ε");
    for (String token : tokens) {
      text.add(token.contains(" ") || token.equals("ε") ? Quotes.quote(token) : token);
    }
    return text.toString();
  }

  public static List<String> names(Collection<? extends Symbol> symbols) {
    return symbols.stream().map(Symbol::name).toList();
  }

  /** Returns a nonterminal's name, or a helper's subexpression and the rule that holds it. */
  public static String describe(Nonterminal nonterminal) {
    Helper helper = nonterminal.helper().orElse(null);
    String shown = nonterminal.toString();
    if (helper == null || shown.equals(nonterminal.name())) {
      return shown;
    }
    if (helper.expression() instanceof Expression.Plus plus) {
      shown = "the repeats of " + plus;
    }
    return shown + " in " + helper.rule();
  }

  /** Returns a set in braces. A terminal that would look like its punctuation is quoted. */
  public static String set(Collection<Terminal> tokens, boolean withEmpty) {
    StringJoiner text = new StringJoiner(", ", "{ ", " }").setEmptyValue("{ }");
    for (Terminal token : tokens) {
      String name = token.name();
      text.add(name.length() == 1 && ",{}".contains(name) ? Quotes.quote(name) : token.toString());
    }
    return (withEmpty ? text.add("ε") : text).toString();
  }
}
