package org.minitri.grammar.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import org.minitri.grammar.Expression;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;

/** Writes sequences and sets of symbols. */
public final class Symbols {
  private static final int MAX_LISTED = 20;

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
    return nonterminal
        .helper()
        .map(
            helper ->
                (helper.expression() instanceof Expression.Plus ? "the repeats of " : "")
                    + helper.expression().asOperand()
                    + " in "
                    + helper.rule())
        .orElse(nonterminal.name());
  }

  /** Pushes a sequence on a stack, so that its first item is on top. */
  public static <T> void push(List<? extends T> items, Deque<T> stack) {
    for (int i = items.size() - 1; i >= 0; i--) {
      stack.push(items.get(i));
    }
  }

  /** Joins the first few items, and counts the rest. */
  public static String abridge(List<?> items, String separator) {
    int more = items.size() - MAX_LISTED;
    return more <= 0
        ? join(items, separator)
        : join(items.subList(0, MAX_LISTED), separator) + separator + "… (" + more + " more)";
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

  /** Returns {@code 1 edit} or {@code 2 edits}. */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    List<T> both = new ArrayList<>(first.size() + second.size());
    both.addAll(first);
    both.addAll(second);
    return both;
  }

  /** Returns the length of the longest prefix that two sequences share. */
  public static int commonPrefix(List<?> a, List<?> b) {
    int length = 0;
    while (length < Math.min(a.size(), b.size()) && a.get(length).equals(b.get(length))) {
      length++;
    }
    return length;
  }
}
