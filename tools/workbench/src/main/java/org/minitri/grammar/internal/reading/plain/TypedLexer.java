package org.minitri.grammar.internal.reading.plain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.internal.reader.GrammarLexer;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reader.TextCursor;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.grammar.internal.reading.tokens.CharacterSets;
import org.minitri.grammar.internal.spelling.LookalikeSigns;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.source.Span;

/**
 * Cuts the body of a rule into names, quoted terminals, sets of characters and signs. Each sign is
 * an {@link Kind#OPERATOR} until {@link SignRoles} has decided.
 */
final class TypedLexer {
  /** An apostrophe is a prime, unless it opens a quoted sign as in {@code '('expr')'}. */
  static final String NAME =
      GrammarLexer.ANGLE_NAME
          + "['′’]*+|[\\p{L}\\p{N}_\uF065](?:[\\p{L}\\p{N}\\p{M}_′″’]|'(?![^'\\s\\p{L}\\p{N}|]{1,3}+')|[-.](?=[\\p{L}\\p{N}_]))*+";

  /**
   * Besides names: {@code @Label}, {@code \n}, {@code -1}, {@code <;>}, {@code ||} and the like.
   */
  private static final Pattern WORD =
      Pattern.compile(
          "(?:(?<!\\[)@|(?<![^\\s\\h|])(?:[\\\\$%#.](?=\\p{L})|-(?=\\d)))?+(?:"
              + NAME
              + ")"
              + "|\\$++|(?<=\\|\\h)\\|=(?![^\\s\\h])|\\\\[^\\s\\w]|<[(){}\\[\\];,]>|(?<![^\\s\\h])(?:\\|\\||;;|<\\|\\|>)(?![^\\s\\h])");

  private static final Pattern NAME_BEFORE_QUOTE =
      Pattern.compile(GrammarLexer.ANGLE_NAME + "(?=(['’])[^'’\\s]{1,40}+['’])");

  private static final Pattern STRAY_BLANK =
      Pattern.compile("< [^<>\\r\\n]{1,80}+>|<\\p{L}[^<>\\r\\n]{0,80}+(?<= )>");

  private static final Pattern SIGN =
      Pattern.compile(
          "(?s)\\. \\. \\.|[*+?](?=\\.(?!\\.))|[*+](?=\\?)|(?<=\\))\\?(?!\\?)"
              + "|(?:(?!"
              + GrammarLexer.ANGLE_NAME
              + "|/[/*]|@\\p{L})[\\p{Punct}&&[^()\\[\\]{}|,;_\"'`]])++|.");
  private static final Pattern BLANK_BEFORE_CLOSING_QUOTE =
      Pattern.compile("‘([^'‘’\\s]{1,40}+) ’");
  private static final Pattern QUOTED_WORDS =
      Pattern.compile("'[^'\\s|][^'\\r\\n|]{0,40}+'(?![\\p{L}'])");

  /** So many heads with blanks or signs in their names are looked for. */
  static final int MAX_UNUSUAL_HEADS = 500;

  private final TextCursor cursor;
  private final Set<String> heads;
  private final CharacterSets sets;
  private final ReadingLog log;
  private final List<String> unusualHeads = new ArrayList<>();
  private final boolean mayHaveSets;
  private final boolean declaresTokens;

  /** A word processor curls some quotes, and not always the right way. */
  private final @Nullable Pattern mixedQuotes;

  /** The place of a quote that closes nothing, since its partner was a terminal. */
  private int bareQuote = -1;

  TypedLexer(
      String text, TextCursor cursor, Set<String> heads, CharacterSets sets, ReadingLog log) {
    this.cursor = cursor;
    this.heads = heads;
    this.sets = sets;
    this.log = log;
    declaresTokens = text.contains("%token");
    mayHaveSets =
        Pattern.compile("[\\[?…\\\\]|/\\S|\\. ?\\.|[\\w'\"’”] ?[-–] ?[\\w'\"‘“]|<[^>\\s]++ ")
            .matcher(text)
            .find();
    boolean curled = text.contains("“") || text.contains("”") || text.contains("‘");
    mixedQuotes =
        curled
            ? Pattern.compile("[\"“”][^\"“”\\\\\\r\\n]{1,40}+[\"“”]|['‘’][^'‘’\\\\\\s]{1,40}+['‘’]")
            : null;
    for (String head : heads) {
      if (!RuleHeads.isOneWord(head) && unusualHeads.size() < MAX_UNUSUAL_HEADS) {
        unusualHeads.add(head);
      }
    }
  }

  Lexeme next() {
    Lexeme found = unusualHead();
    found = found == null ? headWithStrayBlank() : found;
    found = found == null && mayHaveSets ? SetLexer.next(cursor, heads, sets) : found;
    found = found == null ? quoted() : found;
    if (found != null) {
      return found;
    }
    Matcher word = isBeforeQuote() ? cursor.take(NAME_BEFORE_QUOTE) : cursor.take(WORD);
    if (word != null) {
      return new Lexeme(Kind.NAME, LookalikeSigns.inName(word.group()), TextCursor.span(word));
    }
    Matcher sign = requireNonNull(cursor.take(SIGN));
    String text = "∣│｜¦".contains(sign.group()) ? "|" : sign.group().replace(" ", "");
    String twin = LookalikeSigns.ofSign(text);
    if (!twin.equals(text)) {
      log.note(text + " is read as " + twin + ".");
    }
    return new Lexeme(Kind.OPERATOR, twin, TextCursor.span(sign));
  }

  /** In {@code <a>';'} the apostrophe opens a terminal, unless {@code <a>'} heads a rule. */
  private boolean isBeforeQuote() {
    Matcher name = cursor.peek(NAME_BEFORE_QUOTE);
    return name != null && !heads.contains(LookalikeSigns.inName(name.group() + name.group(1)));
  }

  private @Nullable Lexeme unusualHead() {
    String longest = "";
    for (String head : unusualHeads) {
      longest = head.length() > longest.length() && cursor.seesWord(head) ? head : longest;
    }
    if (longest.isEmpty()) {
      return null;
    }
    Span span = new Span(cursor.position(), cursor.position() + longest.length());
    cursor.moveTo(span.end());
    return new Lexeme(Kind.NAME, longest, span);
  }

  /** {@code < term>} is {@code <term>}. With a blank on both sides, that is a guess. */
  private @Nullable Lexeme headWithStrayBlank() {
    Matcher match = cursor.peek(STRAY_BLANK);
    if (match == null) {
      return null;
    }
    String name = match.group().replace("< ", "<").replace(" >", ">");
    if (!heads.contains(name)) {
      return null;
    }
    if (match.group().startsWith("< ") && match.group().endsWith(" >")) {
      if (declaresTokens || heads.contains(name.substring(1, name.length() - 1))) {
        return null; // The word between the signs may be a symbol itself.
      }
      log.doubt(
          "padded-name",
          match.group() + " is read as " + name,
          TextCursor.span(match),
          "leave out the blanks, or quote the signs if they are terminals");
    }
    cursor.moveTo(match.end());
    return new Lexeme(Kind.NAME, name, TextCursor.span(match));
  }

  private Lexeme oneCharacter() {
    Lexeme character =
        new Lexeme(
            Kind.QUOTED,
            String.valueOf(cursor.current()),
            new Span(cursor.position(), cursor.position() + 1));
    cursor.moveTo(character.span().end());
    return character;
  }

  /** In {@code string -> " chars "} the quotes are terminals themselves. */
  private @Nullable Lexeme quoted() {
    if ("\"'“”„‘’`".indexOf(cursor.current()) < 0) {
      return null;
    }
    if (cursor.position() == bareQuote) {
      return oneCharacter();
    }
    Matcher padded = cursor.take(BLANK_BEFORE_CLOSING_QUOTE);
    if (padded != null) {
      return new Lexeme(Kind.QUOTED, padded.group(1), TextCursor.span(padded));
    }
    Matcher match = mixedQuotes == null ? null : cursor.peek(mixedQuotes);
    match = match == null ? cursor.peek(GrammarLexer.QUOTED) : match;
    match = match == null ? cursor.peek(QUOTED_WORDS) : match;
    if (match == null) {
      return null;
    }
    String content = Quotes.unquote(match.group());
    if (content.length() > 2
        && " <".indexOf(content.charAt(0)) >= 0
        && heads.contains(content.replaceAll("^ +|[ *+]+$", ""))) {
      bareQuote = match.end() - 1;
      return oneCharacter();
    }
    cursor.moveTo(match.end());
    return new Lexeme(Kind.QUOTED, content, TextCursor.span(match));
  }
}
