package org.minitri.grammar.internal.reading.plain;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.minitri.grammar.internal.reader.GrammarLexer;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.source.Diagnostic;

/** Recognises a terminal that looks like a nonterminal: a misspelt one, or one without a rule. */
final class UndefinedNames {

  /** Comparing each terminal with each head is quadratic, so it stops after so many pairs. */
  private static final int MAX_COMPARISONS = 50_000;

  private static final int MAX_ENDING = 20;

  /** So many names show what the conventions are. */
  private static final int SAMPLE = 500;

  /** What textbooks leave to the scanner, however they spell it. */
  private final Pattern usualToken =
      Pattern.compile(
          "(?i)id|ident|identifier|name|num|number|int|integer|real|float|string|char|digit|letter"
              + "|op|operator|eof|newline|.*(?:literal|constant|[_-]lit|[_-]const|[_-]op)");

  /** The conventions by which a grammar tells its nonterminals from its terminals. */
  private enum Shape {
    LETTER("\\p{Lu}\\p{N}*'*"),
    CAPITALS("\\p{Lu}[\\p{Lu}\\p{N}_'-]+"),
    CAPITALISED("\\p{Lu}.*"),
    COMPOUND("\\p{Ll}+[\\p{Lu}_-]\\p{L}.*"),
    SMALL("\\p{Ll}{2}.*"),
    OTHER(".*");

    @SuppressWarnings("ImmutableEnumChecker") // A pattern never changes.
    private final Pattern pattern;

    Shape(String regex) {
      pattern = Pattern.compile(regex, Pattern.DOTALL);
    }

    static Shape of(String name) {
      for (Shape shape : values()) {
        if (shape.pattern.matcher(name).matches()) {
          return shape;
        }
      }
      return OTHER;
    }
  }

  private final NamesInRules vocabulary;
  private final Set<Shape> headShapes = EnumSet.noneOf(Shape.class);

  /**
   * Whether keywords are in quotes or capitals, so that a bare word in small letters stands out.
   */
  private final boolean marksTerminals;

  private int comparisons;

  private UndefinedNames(NamesInRules vocabulary) {
    this.vocabulary = vocabulary;
    vocabulary.heads.stream()
        .limit(SAMPLE)
        .collect(Collectors.groupingBy(Shape::of, Collectors.counting()))
        .forEach(
            (shape, count) -> {
              if (shape != Shape.CAPITALS
                  || 4 * count >= Math.min(SAMPLE, vocabulary.heads.size())) {
                headShapes.add(shape);
              }
            });
    Map<Shape, Long> bare =
        vocabulary.undeclared.keySet().stream()
            .limit(SAMPLE)
            .filter(name -> !usualToken.matcher(name).matches())
            .collect(Collectors.groupingBy(Shape::of, Collectors.counting()));
    long marked =
        bare.getOrDefault(Shape.CAPITALS, 0L)
            + vocabulary.quoted.stream().filter(name -> !";.|".contains(name)).count();
    marksTerminals = marked > bare.getOrDefault(Shape.SMALL, 0L);
  }

  static void check(NamesInRules vocabulary, ReadingLog log) {
    UndefinedNames names = null;
    for (Lexeme word : vocabulary.undeclared.values()) {
      if (isWorthChecking(word.text())) {
        names = names == null ? new UndefinedNames(vocabulary) : names;
        names.check(word).ifPresent(log.diagnostics()::add);
      }
    }
  }

  /** The signs and small letters of a textbook's grammar are not. */
  private static boolean isWorthChecking(String name) {
    return name.length() > 2 || name.endsWith("'") || Character.isUpperCase(name.charAt(0));
  }

  private Optional<Diagnostic> check(Lexeme word) {
    String name = word.text();
    Optional<String> near = nearHead(name);
    near = near.isPresent() ? near : unusedHeadLike(name);
    if (near.isEmpty() && !looksLikeHead(name)) {
      return Optional.empty();
    }
    String otherwise = "if it is a terminal, quote it or declare it: %token " + name;
    return Optional.of(
        Diagnostic.warning(
                near.isPresent() ? "misspelt-nonterminal" : "undefined-nonterminal",
                name + " has no rule, so it is read as a terminal",
                word.span())
            .withHelp(
                near.map(head -> "did you mean " + head + "? ").orElse("give it a rule; ")
                    + otherwise));
  }

  private boolean looksLikeHead(String name) {
    if (name.matches(GrammarLexer.ANGLE_NAME + "'*|\\p{L}.*'")) {
      return !usualToken.matcher(name.replaceAll("[<>]", "")).matches();
    }
    Shape shape = Shape.of(name);
    return switch (shape) {
          case LETTER, CAPITALS, COMPOUND -> headShapes.contains(shape);
          case CAPITALISED -> headShapes.contains(shape) || headShapes.contains(Shape.LETTER);
          case SMALL -> headShapes.contains(shape) && (marksTerminals || endsInHead(name));
          case OTHER -> false;
        }
        && !usualToken.matcher(name).matches()
        && !name.contains(".")
        && !Keywords.isUsual(name);
  }

  /** Beside a rule {@code stmt}, the name {@code ifstmt} is hardly a keyword. */
  private boolean endsInHead(String name) {
    return IntStream.rangeClosed(4, Math.min(name.length() - 2, MAX_ENDING))
        .anyMatch(length -> vocabulary.heads.contains(name.substring(name.length() - length)));
  }

  /** A token may be named like the one rule that uses it, as in {@code Number -> number}. */
  private Optional<String> nearHead(String name) {
    if (name.length() < 3
        || (Keywords.isUsual(name) && !name.endsWith("s"))
        || comparisons > MAX_COMPARISONS) {
      return Optional.empty();
    }
    String bracketed = "<" + name + ">";
    if (vocabulary.users(bracketed).contains(bracketed)
        && !vocabulary.leadingKeywords.contains(name)) {
      return Optional.of(bracketed); // A recursive rule, with its brackets forgotten once.
    }
    comparisons += vocabulary.heads.size();
    return vocabulary.heads.stream()
        .filter(head -> Math.abs(head.length() - name.length()) <= 2 && isNear(name, head))
        .filter(head -> !vocabulary.users(name).equals(Set.of(head)) || looksLikeHead(name))
        .findFirst();
  }

  /** A rule that nothing uses may be the one that {@code <add_op>} is short for. */
  private Optional<String> unusedHeadLike(String name) {
    String stem = name.replace(">", "");
    return stem.length() < 5 || comparisons > MAX_COMPARISONS
        ? Optional.empty()
        : vocabulary.heads.stream()
            .filter(
                head ->
                    head.startsWith(stem)
                        && vocabulary.isUnusedHead(head)
                        && !Keywords.isUsual(name)
                        && !vocabulary.users(name).contains(head))
            .findFirst();
  }

  private boolean isNear(String name, String head) {
    if (head.equals("<" + name + ">") || name.equals("<" + head + ">")) {
      return vocabulary.users(head).isEmpty() || !vocabulary.users(name).contains(head);
    }
    if (head.equalsIgnoreCase(name)) {
      return !vocabulary.users(name).contains(head) && Shape.of(name) != Shape.CAPITALS;
    }
    int length = Math.max(head.length(), name.length()) - (name.startsWith("<") ? 2 : 0);
    return length >= 4
        && head.charAt(0) == name.charAt(0)
        && new DamerauLevenshteinDistance(length >= 9 ? 2 : 1).apply(name, head) >= 0;
  }
}
