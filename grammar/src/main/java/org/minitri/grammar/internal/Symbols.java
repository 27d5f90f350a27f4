package org.minitri.grammar.internal;

import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Symbol;

/** Writes sequences and sets of symbols. */
public final class Symbols {
  private Symbols() {}

  /** Returns the symbols as a rule writes them, or ε. */
  public static String text(List<? extends Symbol> symbols) {
    return symbols.isEmpty() ? "ε" : join(symbols, " ");
  }

  public static String join(Collection<?> items, String separator) {
    StringJoiner text = new StringJoiner(separator);
    items.forEach(item -> text.add(item.toString()));
    return text.toString();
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
    return nonterminal.isHelper() ? nonterminal + " in " + nonterminal.rule() : nonterminal.name();
  }

  /** Pushes a sequence on a stack, so that its first item is on top. */
  public static <T> void push(List<? extends T> items, Deque<T> stack) {
    for (int i = items.size() - 1; i >= 0; i--) {
      stack.push(items.get(i));
    }
  }
}
