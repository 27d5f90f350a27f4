package org.minitri.grammar.internal.language;

import static org.minitri.grammar.internal.inheritance.ExpressionTrees.parts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.minitri.grammar.Expression;
import org.minitri.grammar.Expression.Choice;
import org.minitri.grammar.Expression.Label;
import org.minitri.grammar.Expression.Name;
import org.minitri.grammar.Expression.Option;
import org.minitri.grammar.Expression.Sequence;
import org.minitri.grammar.Expression.Star;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.internal.inheritance.ExpressionTrees;
import org.minitri.grammar.internal.reader.Definition;
import org.minitri.source.Span;

/**
 * Rewrites a rule as a handout has it into one for a predictive parser: direct left recursion
 * becomes a loop, and alternatives that start alike are factored. A label takes all that its rule
 * has read, so it is carried along like a symbol, and the trees stay the same. Whatever is left of
 * an alternative keeps that alternative's span, for messages to point at.
 */
final class RuleRewriter {
  /** Multiplying groups out can double a rule again and again, so it stops after so many items. */
  private static final int MAX_COPIED_ITEMS = 20_000;

  private int copiedItems;

  private RuleRewriter() {}

  static Definition rewrite(Definition rule) {
    RuleRewriter rewriter = new RuleRewriter();
    List<Expression> alternatives =
        ExpressionTrees.mapped(
            rule.alternatives(),
            part ->
                part instanceof Choice choice
                    ? group(rewriter.factored(choice.alternatives()), choice.span())
                    : part);
    return rule.with(
        rewriter.withoutLeftRecursion(rule.head().name(), rewriter.factored(alternatives)));
  }

  /** {@code E ::= E a | b} becomes {@code E ::= b a*}. After factoring, there is one such a. */
  private List<Expression> withoutLeftRecursion(String head, List<Expression> alternatives) {
    List<Expression> starts = new ArrayList<>();
    Expression loop = null;
    for (Expression alternative : alternatives) {
      List<Expression> items = itemsOf(alternative);
      if (items.size() > 1
          && items.get(0) instanceof Name name
          && !name.quoted()
          && name.name().equals(head)) {
        Span span = alternative.span(); // Only going on has it: stopping stands for no alternative.
        loop =
            new Star(
                new Sequence(items.subList(1, items.size()), span),
                new Span(span.start(), span.start()));
      } else {
        starts.add(alternative);
      }
    }
    if (loop == null || starts.isEmpty()) {
      return alternatives;
    }
    Expression start = group(starts, starts.get(0).span());
    return List.of(new Sequence(Lists.concat(itemsOf(start), List.of(loop)), start.span()));
  }

  /** {@code a b | a c | d} becomes {@code a (b | c) | d}. */
  private List<Expression> factored(List<Expression> alternatives) {
    Map<String, List<Expression>> byFirstItem = new LinkedHashMap<>();
    for (Expression alternative : withOverlapsMultipliedOut(alternatives)) {
      List<Expression> items = itemsOf(alternative);
      // Empty alternatives have nothing to share. Two of them are a conflict, to be explained.
      String key = items.isEmpty() ? String.valueOf(byFirstItem.size()) : keyOf(items.get(0));
      byFirstItem.computeIfAbsent(key, unused -> new ArrayList<>()).add(alternative);
    }
    List<Expression> factored = new ArrayList<>();
    for (List<Expression> alike : byFirstItem.values()) {
      factored.add(alike.size() == 1 ? alike.get(0) : joined(alike));
    }
    return factored;
  }

  private Expression joined(List<Expression> alike) {
    List<Expression> prefix = itemsOf(alike.get(0));
    Span span = alike.get(0).span();
    for (Expression alternative : alike) {
      List<Expression> items = itemsOf(alternative);
      int shared = 0;
      while (shared < Math.min(prefix.size(), items.size())
          && keyOf(prefix.get(shared)).equals(keyOf(items.get(shared)))) {
        shared++;
      }
      prefix = prefix.subList(0, shared);
      // The user's own lines come before inherited ones.
      span = alternative.span().start() < span.start() ? alternative.span() : span;
    }
    List<Expression> rests = new ArrayList<>();
    for (Expression alternative : alike) {
      List<Expression> items = itemsOf(alternative);
      List<Expression> rest = items.subList(prefix.size(), items.size());
      if (rest.size() == 1 && rest.get(0) instanceof Choice choice) {
        rests.addAll(choice.alternatives());
      } else {
        rests.add(new Sequence(rest, alternative.span()));
      }
    }
    return new Sequence(Lists.concat(prefix, itemsOf(group(factored(rests), span))), span);
  }

  /** {@code a? b | b c} becomes {@code a b | b | b c}, so that the last two can be factored. */
  private List<Expression> withOverlapsMultipliedOut(List<Expression> alternatives) {
    Map<String, Integer> uses = new HashMap<>();
    List<List<Expression>> cases = new ArrayList<>();
    for (Expression alternative : alternatives) {
      cases.add(casesOf(alternative));
      for (Expression single : cases.get(cases.size() - 1)) {
        uses.merge(firstKeyOf(single), 1, Integer::sum);
      }
    }
    Map<String, Integer> firstItems = new HashMap<>();
    for (Expression alternative : alternatives) {
      firstItems.merge(firstKeyOf(alternative), 1, Integer::sum);
    }
    List<Expression> all = new ArrayList<>();
    for (int i = 0; i < alternatives.size(); i++) {
      // Alternatives that start with the very same group are factored as they stand.
      int twins = firstItems.getOrDefault(firstKeyOf(alternatives.get(i)), 1);
      boolean overlaps = false;
      for (Expression single : cases.get(i)) {
        overlaps |= uses.getOrDefault(firstKeyOf(single), 0) > twins;
      }
      all.addAll(overlaps ? cases.get(i) : List.of(alternatives.get(i)));
    }
    return all;
  }

  /** Returns an alternative once for each way through the group or option that it starts with. */
  private List<Expression> casesOf(Expression alternative) {
    List<Expression> items = itemsOf(alternative);
    List<Expression> ways = List.of();
    if (!items.isEmpty() && items.get(0) instanceof Choice choice) {
      ways = choice.alternatives();
    } else if (!items.isEmpty() && items.get(0) instanceof Option option) {
      ways = List.of(option.body(), new Sequence(List.of(), option.span()));
    }
    copiedItems += ways.size() * items.size();
    if (ways.isEmpty() || copiedItems > MAX_COPIED_ITEMS) {
      return List.of(alternative);
    }
    List<Expression> cases = new ArrayList<>();
    for (Expression way : ways) {
      List<Expression> whole = Lists.concat(itemsOf(way), items.subList(1, items.size()));
      cases.addAll(casesOf(new Sequence(whole, alternative.span())));
    }
    return cases;
  }

  private static Expression group(List<Expression> alternatives, Span span) {
    return alternatives.size() == 1 ? alternatives.get(0) : new Choice(alternatives, span);
  }

  /** Returns what an alternative is a sequence of, without brackets that only group a sequence. */
  private static List<Expression> itemsOf(Expression alternative) {
    if (!(alternative instanceof Sequence sequence)) {
      return List.of(alternative);
    }
    List<Expression> items = new ArrayList<>();
    for (Expression item : sequence.items()) {
      items.addAll(itemsOf(item));
    }
    return items;
  }

  private static String firstKeyOf(Expression alternative) {
    List<Expression> items = itemsOf(alternative);
    return items.isEmpty() ? "" : keyOf(items.get(0));
  }

  /** Returns a text that two parts share if they are written alike, labels and all. */
  private static String keyOf(Expression part) {
    return appendKey(part, new StringBuilder()).toString();
  }

  private static StringBuilder appendKey(Expression part, StringBuilder key) {
    if (part instanceof Name name) {
      return key.append(name.quoted() ? '"' : ' ').append(name.name()).append('\n');
    }
    if (part instanceof Label label) {
      return key.append('@').append(label.name()).append('\n');
    }
    key.append(part.getClass().getName()).append('(');
    for (Expression inner : parts(part)) {
      appendKey(inner, key);
    }
    return key.append(')');
  }
}
