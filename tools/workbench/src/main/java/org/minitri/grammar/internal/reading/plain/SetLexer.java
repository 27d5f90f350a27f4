package org.minitri.grammar.internal.reading.plain;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.internal.reader.GrammarLexer;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.TextCursor;
import org.minitri.grammar.internal.reading.tokens.CharacterSets;
import org.minitri.grammar.internal.spelling.Quotes;

/** Recognises the ways to write a set of characters: a range, a class, a pattern, or prose. */
final class SetLexer {
  private static final String QUOTED_CHARACTER = "[\"'“‘](?:\\\\u\\p{XDigit}{4}|\\\\?.)[\"'”’]";
  private static final String CHARACTER = QUOTED_CHARACTER + "|[A-Za-z0-9](?![\\p{L}\\p{N}_'])";
  private static final String ELLIPSIS =
      "[\\s|,]{0,40}+(?:\\.{2,9}+|\\. \\. \\.|…++)[\\s|,]{0,40}+";
  private static final String DASH = "\\h?[-–]\\h?";
  private static final Pattern RANGE =
      Pattern.compile(
          "(?=(?:"
              + CHARACTER
              + ")"
              + ELLIPSIS
              + "|"
              + QUOTED_CHARACTER
              + DASH
              + "[\"'“‘]|(?:a-[fzZ]|A-[FZz]|[01]-[79]|a - z|A - Z|[01] - 9)(?![-\\w]))"
              + "("
              + CHARACTER
              + ")(?:"
              + ELLIPSIS
              + "|"
              + DASH
              + ")("
              + CHARACTER
              + ")");

  /** Ranges in brackets are a class, and not an option. */
  private static final Pattern BRACKETED_RANGES =
      Pattern.compile("\\[(?:\\h*+(?:" + RANGE.pattern() + "|[\"']?_[\"']?)\\h*+[,|]?){1,9}+]");

  /** A class shows itself by a range, an escape or a ^. {@code [else-part]} is an option. */
  private static final Pattern CLASS =
      Pattern.compile(
          "\\[\\^(?:\\\\.|[^]\\r\\n]){1,99}+]|\\[(?:\\+-|-\\+|\\+\\\\-|eE|Ee|xX|\\.|0123456789)]"
              + "|\\[(?=[^]\\r\\n]{0,99}?(?:\\w-\\w|\\\\[a-z]))(?![\"'])"
              + "(?:[a-z]-[a-zZ]|[A-Z]-[A-Zz]|\\d-\\d|[^\\x00-\\x7F]-.|\\\\.|[^]\\[\\r\\nA-Za-z0-9]){1,99}+]|\\\\[dws](?!\\p{L})");

  /** A terminal such as "a-z" or "A-Za-z0-9_" is a class without its brackets. */
  private static final Pattern QUOTED_RANGES =
      Pattern.compile("([\"'])(_?(?:a-z|A-Z|[01]-9){1,3}+_?)\\1");

  private static final Pattern SLASHED =
      Pattern.compile(
          "(?:(?=/[^\\s/*][^\\r\\n]{0,40}?[\\[\\\\*+])|(?=/(?:\\\\.|[^\\s/*|]){1,20}+/)(?<=[>=→:]\\h{1,20}))"
              + "(?=[^\\r\\n]{1,200}+(?![^\\r\\n]))"
              + GrammarLexer.PATTERN.pattern()
              + "(?=\\h*+[;.]?\\h*+(?![^\\r\\n]))");

  /** A rule's whole body that has no blank and no name, and escapes as only a regex has them. */
  private static final Pattern BARE_REGEX =
      Pattern.compile(
          "(?<=[>=→:]\\h{1,20})(?=\\S{0,200}?(?:\\\\[.dws\\\\]|\\[\\^))(?!\\S{0,200}?(?:'|\"[.\\\\]\"|\\\\\"\"))"
              + "((?:\\[(?:\\\\.|[^]\\r\\n]){1,99}+]|\\\\.|[^\\s\\[\\\\\\p{L}<]|\\p{L}(?!\\p{L})){3,200}+)(?<!;)(?=\\h*+(?![^\\r\\n]))");

  static final String WORD_OF_PROSE =
      "(?i:any|all|every|except|excluding|followed|sequence|printable|characters?|letters|digits)";
  private static final Pattern PROSE =
      Pattern.compile(
          "(?<![^\\s\\h|(\\[{=,])\\?\\h?\\p{L}[^?|\\r\\n]{2,200}+\\?(?=\\h*+(?:[-,;.|)}\\]*+\"']|(?![^\\r\\n])))"
              + "|<(?=(?:\\p{L}++ ){0,5}?"
              + WORD_OF_PROSE
              + "\\b)\\p{L}++ [^<>\\r\\n]{1,200}+>");

  private SetLexer() {}

  /** Takes a set, if one starts at the cursor. */
  static @Nullable Lexeme next(TextCursor cursor, Set<String> heads, CharacterSets sets) {
    Matcher match;
    String pattern = null;
    if ((match = cursor.peek(SLASHED)) != null || (match = cursor.peek(BARE_REGEX)) != null) {
      pattern = match.group(1);
    } else if ((match = cursor.peek(RANGE)) != null
        || (match = cursor.peek(BRACKETED_RANGES)) != null) {
      pattern = ofRanges(match.group(), heads);
    } else if ((match = cursor.peek(QUOTED_RANGES)) != null) {
      pattern = "[" + match.group(2) + "]";
    } else if ((match = cursor.peek(CLASS)) != null) {
      pattern =
          match.group().startsWith("[") ? CharacterSets.ofClass(match.group()) : match.group();
    } else if ((match = cursor.peek(PROSE)) != null && !heads.contains(match.group())) {
      cursor.moveTo(match.end());
      return sets.addProse(match.group(), TextCursor.span(match));
    }
    if (match == null || pattern == null) {
      return null;
    }
    cursor.moveTo(match.end());
    return sets.add(
        match.group().startsWith("[") ? match.group() : pattern, pattern, TextCursor.span(match));
  }

  /** Returns a class, unless the ends of some range are rules or out of order. */
  private static @Nullable String ofRanges(String text, Set<String> heads) {
    StringBuilder members =
        new StringBuilder(text.startsWith("[") && text.contains("_") ? "_" : "");
    for (Matcher range = RANGE.matcher(text); range.find(); ) {
      String first = unquoted(range.group(1));
      String last = unquoted(range.group(2));
      boolean inOrder = first.compareTo(last) < 0 || last.equals("Z") || last.length() > 1;
      if (!inOrder || (heads.contains(range.group(1)) && heads.contains(range.group(2)))) {
        return null;
      }
      members.append(CharacterSets.ofRange(first, last));
    }
    return members.length() > 1 ? "[" + members + "]" : null;
  }

  private static String unquoted(String character) {
    return character.length() == 1 ? character : Quotes.unquote(character);
  }
}
