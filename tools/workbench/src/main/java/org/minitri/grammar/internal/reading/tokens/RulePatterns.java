package org.minitri.grammar.internal.reading.tokens;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.minitri.grammar.Expression;
import org.minitri.grammar.Expression.Choice;
import org.minitri.grammar.Expression.Name;
import org.minitri.grammar.Expression.Sequence;
import org.minitri.grammar.internal.reading.rules.RuleExpressions;

/** Writes a rule that describes a regular language as one pattern, with the rules that it uses. */
public final class RulePatterns {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_LENGTH = 5_000;

  /** So many single letters or digits in a row of alternatives spell out a range. */
  private static final int ENUMERATED_SET = 8;

  /** What a part of a rule is like. */
  enum Trait {
    /** Its pattern is not known, because it holds prose or an undefined name. */
    UNKNOWN,
    NULLABLE,
    /** It may be longer than one character. */
    LONG,
    /** It holds a set of characters, in itself or in a rule that it uses. */
    USES_SET,
    /** It holds a set itself, or repeats one. */
    SPELLS,
    REPEATS,
    /** It holds a keyword, a separator or an operator, as a phrase does and a token seldom. */
    PHRASE,
    /** It is recursive, other than directly at one end. */
    NOT_REGULAR
  }

  /** A pattern, with its traits. */
  record Regex(String text, Set<Trait> traits) {
    static Regex of(String text, Trait... traits) {
      return new Regex(text, Set.of(traits));
    }

    boolean is(Trait trait) {
      return traits.contains(trait);
    }

    Regex with(Trait trait, boolean holds) {
      Set<Trait> changed = new HashSet<>(traits);
      changed.remove(trait);
      changed.addAll(holds ? Set.of(trait) : Set.of());
      return new Regex(text, changed);
    }
  }

  private static final Regex NOT_REGULAR = Regex.of("", Trait.NOT_REGULAR, Trait.UNKNOWN);

  private final Map<String, List<Expression>> rules;
  private final CharacterSets sets;
  private final Map<String, Regex> known = new HashMap<>();
  private int depth;

  public RulePatterns(Map<String, List<Expression>> rules, CharacterSets sets) {
    this.rules = rules;
    this.sets = sets;
  }

  /** Returns the pattern of a rule, unless it is unknown or matches the empty string. */
  public Optional<String> pattern(String head) {
    Regex regex = rule(head);
    return regex.is(Trait.UNKNOWN) || regex.is(Trait.NULLABLE)
        ? Optional.empty()
        : Optional.of(regex.text);
  }

  /** {@code R -> a R | R b | c} is {@code a* c b*}. */
  Regex rule(String head) {
    Regex regex = known.putIfAbsent(head, NOT_REGULAR);
    if (regex != null) {
      return regex;
    }
    List<Regex> before = new ArrayList<>();
    List<Regex> middle = new ArrayList<>();
    List<Regex> after = new ArrayList<>();
    for (Expression alternative : requireNonNull(rules.get(head))) {
      List<Expression> items = RuleExpressions.items(alternative);
      int last = items.size() - 1;
      if (last > 0 && RuleExpressions.isBareName(items.get(0), head)) {
        after.add(sequence(each(items.subList(1, items.size()))));
      } else if (last > 0 && RuleExpressions.isBareName(items.get(last), head)) {
        before.add(sequence(each(items.subList(0, last))));
      } else if (!RuleExpressions.isBareName(alternative, head)) {
        middle.add(of(alternative));
      }
    }
    List<Regex> parts = new ArrayList<>();
    parts.addAll(before.isEmpty() ? List.of() : List.of(repeat(choice(before), "*")));
    parts.add(middle.isEmpty() ? NOT_REGULAR : choice(middle));
    parts.addAll(after.isEmpty() ? List.of() : List.of(repeat(choice(after), "*")));
    regex = sequence(parts);
    known.put(head, regex);
    return regex;
  }

  private List<Regex> each(List<Expression> expressions) {
    return expressions.stream().map(this::of).toList();
  }

  private Regex of(Expression expression) {
    depth++;
    Regex regex = depth > MAX_DEPTH ? NOT_REGULAR : translate(expression);
    depth--;
    return regex;
  }

  private Regex translate(Expression expression) {
    if (expression instanceof Name name) {
      return symbol(name);
    } else if (expression instanceof Sequence sequence) {
      return sequence(each(sequence.items()));
    } else if (expression instanceof Choice choice) {
      return choice(each(choice.alternatives()));
    } else if (expression instanceof Expression.Star star) {
      return repeat(of(star.body()), "*");
    } else if (expression instanceof Expression.Plus plus) {
      return repeat(of(plus.body()), "+");
    } else if (expression instanceof Expression.Option option) {
      return repeat(of(option.body()), "?");
    }
    return NOT_REGULAR; // A label builds a node, so its rule is syntax.
  }

  private Regex symbol(Name name) {
    String text = name.name();
    if (sets.contains(name)) {
      Optional<String> pattern = sets.pattern(text);
      return Regex.of(pattern.orElse(""), Trait.USES_SET, Trait.SPELLS)
          .with(Trait.UNKNOWN, pattern.isEmpty());
    }
    if (!name.quoted() && rules.containsKey(text)) {
      Regex used = rule(text).with(Trait.SPELLS, false);
      return used.is(Trait.USES_SET) && !used.is(Trait.LONG)
          ? used.with(Trait.PHRASE, false)
          : used;
    }
    if (!name.quoted()
        && text.matches(
            "[~^]|\\.[*+]\\??|\\.{2,}|…")) { // Notation for sets that was not understood.
      return text.length() == 1 && !text.equals("…")
          ? Regex.of("", Trait.UNKNOWN)
          : Regex.of("", Trait.UNKNOWN, Trait.USES_SET);
    }
    boolean single = text.matches("(?s).|\\\\[nrtf]");
    if (name.quoted() || single || !text.matches(".*\\p{L}.*")) {
      return Regex.of(CharacterSets.ofLiteral(text))
          .with(Trait.LONG, !single)
          .with(Trait.PHRASE, !text.matches("[\\p{L}\\p{N}_.'\"“”‘’$\\\\]|0[xXbo]|\\\\.|''"));
    }
    return undefined(text.replaceAll("[<>]", "").toLowerCase(Locale.ROOT));
  }

  /** Rules often use a set of characters without defining it. */
  private static Regex undefined(String name) {
    return switch (name) {
      case "letter", "alpha", "letra", "lettre", "buchstabe" ->
          Regex.of("[A-Za-z]", Trait.USES_SET);
      case "digit", "digito", "dígito", "chiffre", "ziffer" -> Regex.of("[0-9]", Trait.USES_SET);
      case "underscore" -> Regex.of("_");
      default ->
          name.matches(".+[_ -]?char(?:acter)?|character")
              ? Regex.of("", Trait.UNKNOWN, Trait.USES_SET)
              : Regex.of("", Trait.UNKNOWN, Trait.LONG, Trait.PHRASE);
    };
  }

  private static Regex sequence(List<Regex> parts) {
    Regex all = join(parts, "", "", "");
    boolean joinsCharacters =
        parts.size() > 1
            && parts.stream().anyMatch(part -> part.is(Trait.USES_SET) && !part.is(Trait.LONG));
    return all.with(Trait.NULLABLE, parts.stream().allMatch(part -> part.is(Trait.NULLABLE)))
        .with(Trait.LONG, parts.size() > 1 || all.is(Trait.LONG))
        .with(Trait.SPELLS, all.is(Trait.SPELLS) || joinsCharacters);
  }

  private static Regex choice(List<Regex> parts) {
    Regex any = parts.size() == 1 ? parts.get(0) : join(parts, "(", "|", ")");
    if (parts.size() > 1
        && !any.is(Trait.UNKNOWN)
        && parts.stream().allMatch(part -> CharacterSets.isMemberOfClass(part.text))) {
      any = new Regex(CharacterSets.union(parts.stream().map(Regex::text).toList()), any.traits);
    }
    if (parts.size() > 1
        && !any.is(Trait.UNKNOWN)
        && parts.stream().allMatch(part -> part.text.matches("\\\\[+-]|"))) {
      return any.with(Trait.PHRASE, false); // The sign of a number.
    }
    boolean enumerated =
        parts.stream().filter(part -> part.text.matches("[\\p{L}\\p{N}]")).count()
            >= ENUMERATED_SET;
    return enumerated && !any.is(Trait.LONG) ? any.with(Trait.USES_SET, true) : any;
  }

  private static Regex repeat(Regex body, String operator) {
    boolean atom = body.text.matches("\\\\?.|\\[(?:\\\\.|[^]])*+]");
    boolean repeatsSet = !operator.equals("?") && body.is(Trait.USES_SET) && !body.is(Trait.LONG);
    return join(List.of(body), atom ? "" : "(", "", (atom ? "" : ")") + operator)
        .with(Trait.NULLABLE, !operator.equals("+") || body.is(Trait.NULLABLE))
        .with(Trait.PHRASE, body.is(Trait.PHRASE) && !body.text.equals("\\-"))
        .with(Trait.LONG, true)
        .with(Trait.REPEATS, !operator.equals("?") || body.is(Trait.REPEATS))
        .with(Trait.SPELLS, repeatsSet || body.is(Trait.SPELLS));
  }

  private static Regex join(List<Regex> parts, String open, String separator, String close) {
    Set<Trait> traits = parts.stream().flatMap(part -> part.traits.stream()).collect(toSet());
    return parts.stream().mapToLong(part -> part.text.length()).sum() > MAX_LENGTH
        ? new Regex("", traits).with(Trait.UNKNOWN, true)
        : new Regex(
            parts.stream().map(Regex::text).collect(joining(separator, open, close)), traits);
  }
}
