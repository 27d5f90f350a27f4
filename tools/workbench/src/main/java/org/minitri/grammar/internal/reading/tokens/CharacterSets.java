package org.minitri.grammar.internal.reading.tokens;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minitri.grammar.Expression.Name;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.source.Span;

/**
 * The character classes, ranges and descriptions in prose that stand among a grammar's symbols.
 * Each is a terminal that is named by its own text.
 */
public final class CharacterSets {
  /** The Java pattern of each, if it is known. */
  private final Map<String, Optional<String>> patterns = new HashMap<>();

  /** Registers a set, and returns its lexeme. */
  public Lexeme add(String text, String pattern, Span span) {
    patterns.put(text, Optional.of(pattern));
    return new Lexeme(Kind.PATTERN, text, span);
  }

  /** Registers a description from which no pattern can be made. */
  public Lexeme addProse(String text, Span span) {
    patterns.putIfAbsent(text, Optional.empty());
    return new Lexeme(Kind.PATTERN, text, span);
  }

  public boolean isEmpty() {
    return patterns.isEmpty();
  }

  boolean contains(Name name) {
    return !name.quoted() && patterns.containsKey(name.name());
  }

  public Optional<String> pattern(String name) {
    return patterns.getOrDefault(name, Optional.empty());
  }

  /** Returns the pattern for a class such as {@code [^a-z]}, in which only Java has more signs. */
  public static String ofClass(String text) {
    return "[" + escape(text.substring(1).replace("a-Z", "a-zA-Z"), "\\\\.", "[\\[&/]");
  }

  /** Says whether a pattern is one letter or digit, or a class of such and their ranges. */
  static boolean isMemberOfClass(String pattern) {
    return pattern.matches("\\w|\\[(?:\\w(?:-\\w)?+)++]");
  }

  /** Returns one class for patterns that are {@link #isMemberOfClass}, with ranges where it can. */
  static String union(List<String> patterns) {
    BitSet characters = new BitSet();
    for (Matcher range = Pattern.compile("(\\w)(?:-(\\w))?").matcher(String.join(" ", patterns));
        range.find(); ) {
      char first = range.group().charAt(0);
      characters.set(first, Math.max(first, range.group().charAt(range.group().length() - 1)) + 1);
    }
    StringBuilder members = new StringBuilder();
    for (int first = characters.nextSetBit(0), last;
        first >= 0;
        first = characters.nextSetBit(last + 1)) {
      last = characters.nextClearBit(first) - 1;
      members.append((char) first).append(first == last ? "" : "-" + (char) last);
    }
    return "[" + members + "]";
  }

  /** Returns what stands in a class for a range. People write a to Z for all letters. */
  public static String ofRange(String first, String last) {
    boolean bothCases = (first + last).matches("[a-c]Z|[A-C]z");
    return bothCases ? "a-zA-Z" : ofLiteral(first) + "-" + ofLiteral(last);
  }

  /** Returns the pattern for a quoted text, in which {@code \n} and the like keep their meaning. */
  public static String ofLiteral(String text) {
    return escape(text, "\\\\(?:[nrtf]|u\\p{XDigit}{4})", "[\\p{Punct}&&[^_\"'!#%,:;<=>@`~]]");
  }

  private static String escape(String text, String kept, String special) {
    return Pattern.compile(kept + "|(" + special + ")")
        .matcher(text)
        .replaceAll(match -> match.group(1) == null ? "$0" : "\\\\$0");
  }
}
