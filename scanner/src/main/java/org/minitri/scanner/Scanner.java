package org.minitri.scanner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.minitri.scanner.Lexicon.BLANK;
import static org.minitri.scanner.Lexicon.COMMENT;
import static org.minitri.scanner.Lexicon.DIGIT;
import static org.minitri.scanner.Lexicon.LETTER;
import static org.minitri.scanner.Lexicon.OPERATOR;
import static org.minitri.scanner.Lexicon.OTHER;
import static org.minitri.scanner.Lexicon.PUNCTUATION;
import static org.minitri.scanner.Lexicon.QUOTE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.Span;

/**
 * Splits a source into tokens. It never fails: what fits no token becomes an {@link
 * TokenKind#ILLEGAL} one, for the parser to report.
 *
 * <p>Each {@code scan} method takes the offset of a token's first character, and returns the offset
 * after its last.
 */
public final class Scanner {
  /** How much text is split at a time. */
  private static final int STRETCH = 256;

  private final Source source;
  private final Language language;
  private final Lexicon lexicon;
  private final SpellingIndex index;
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  /** A byte for each character of the source: the character if it is ASCII, and otherwise 0x80. */
  private final byte[] text;

  private final int length;
  private final int[] bounds;
  private long[] tokens;
  private int count;

  /** Scans a source in the language that its name suggests. */
  public static Tokens scan(Source source) {
    return scan(source, Language.ofFile(source.name()));
  }

  public static Tokens scan(Source source, Language language) {
    return new Scanner(source, language).scanAll();
  }

  private Scanner(Source source, Language language) {
    this.source = source;
    this.language = language;
    this.lexicon = Lexicon.of(language);
    this.length = source.text().length();
    this.text = narrow(source.text());
    this.index = lexicon.newIndex(text);
    this.bounds = new int[2 * Math.min(length, STRETCH) + 2];
    this.tokens = new long[Math.min(length, 1 << 15) / 3 + 16];
  }

  private static byte[] narrow(String source) {
    byte[] bytes = source.getBytes(UTF_8);
    if (bytes.length == source.length()) {
      return bytes;
    }
    bytes = new byte[source.length()];
    for (int i = 0; i < source.length(); i++) {
      bytes[i] = (byte) Math.min(source.charAt(i), 0x80);
    }
    return bytes;
  }

  private Tokens scanAll() {
    int at = 0;
    while (at < length) {
      at = scanStretch(at);
    }
    addAs(TokenKind.END_OF_TEXT, "", lastEnd(), 0);
    Optional<Diagnostic> unreadable = source.decodingError();
    if (unreadable.isPresent()) {
      diagnostics.add(unreadable.get());
    }
    return new Tokens(source, language, tokens, count, index.spellings(), diagnostics);
  }

  /** Takes the pieces that are known tokens as they are, and scans the others. */
  private int scanStretch(int from) {
    int found = lexicon.splitter().split(text, from, Math.min(length, from + STRETCH), bounds);
    int at = from;
    for (int i = 0; i + 1 < found; i += 2) {
      at = bounds[i + 1];
      int code = index.find(bounds[i], at);
      if (code != SpellingIndex.UNKNOWN) {
        push(bounds[i], code);
      } else {
        int end = scanNext(bounds[i]);
        if (end != at) {
          // Where one piece was wrong, so may the next be, and splitting again at once would be in
          // vain.
          return scanUpTo(end, Math.min(length, at + STRETCH / 4));
        }
      }
    }
    return at > from ? at : scanUpTo(from, Math.min(length, from + STRETCH));
  }

  private int scanUpTo(int from, int to) {
    int at = from;
    while (at < to) {
      at = scanNext(at);
    }
    return at;
  }

  /** Scans one token, blank or comment. */
  private int scanNext(int at) {
    return switch (lexicon.classOf(text[at])) {
      case BLANK -> at + 1;
      case COMMENT -> skipComment(at);
      case LETTER -> scanWord(at);
      case DIGIT -> add(TokenKind.INTEGER_LITERAL, at, endOfRun(DIGIT, at));
      case OPERATOR -> scanOperator(at);
      case PUNCTUATION -> scanPunctuation(at);
      case QUOTE -> scanCharacterLiteral(at);
      default -> scanOther(at);
    };
  }

  private int skipComment(int start) {
    int end = start;
    while (!isLineEnd(end)) {
      end++;
    }
    return end;
  }

  private int scanWord(int start) {
    int end = start + 1;
    while (lexicon.classOf(peek(end)) >= DIGIT) {
      end++;
    }
    return add(TokenKind.IDENTIFIER, start, end);
  }

  private int scanOperator(int start) {
    int end = lexicon.hasLongOperators() ? endOfRun(OPERATOR, start) : start + 1;
    return add(TokenKind.OPERATOR, start, end);
  }

  private int scanPunctuation(int start) {
    for (Lexicon.Mark mark = lexicon.markAt(text[start]); mark != null; mark = mark.shorter()) {
      if (continuesWith(mark.spelling(), start)) {
        push(start, mark.code());
        return start + mark.spelling().length();
      }
    }
    return scanIllegal(start);
  }

  private boolean continuesWith(String spelling, int start) {
    for (int i = 1; i < spelling.length(); i++) {
      if (peek(start + i) != spelling.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private int scanCharacterLiteral(int start) {
    if (!isLineEnd(start + 1)
        && peek(start + 1) > 0
        && peek(start + 2) == '\''
        && source.text().charAt(start) == '\'') {
      return add(TokenKind.CHARACTER_LITERAL, start, start + 3);
    }
    return scanUnusualLiteral(start);
  }

  /** A literal with a character outside ASCII or with pasted quotes, or a quote alone. */
  private int scanUnusualLiteral(int start) {
    String chars = source.text();
    int close = isLineEnd(start + 1) ? length : chars.offsetByCodePoints(start + 1, 1);
    if (close == length || !isQuote(chars.charAt(close))) {
      // A quote stays out of the index, because what it is depends on the text after it.
      return addAs(TokenKind.ILLEGAL, chars.substring(start, start + 1), start, 1);
    }
    String spelling = "'" + chars.substring(start + 1, close) + "'";
    if (!chars.startsWith(spelling, start)) {
      int pasted = chars.charAt(start) == '\'' ? close : start;
      diagnostics.add(
          Twins.error(
              chars.charAt(pasted),
              new Span(pasted, close + 1),
              spelling.substring(pasted - start)));
    }
    return addAs(TokenKind.CHARACTER_LITERAL, spelling, start, spelling.length());
  }

  private static boolean isQuote(char c) {
    return c == '\'' || Twins.of(c).equals("'");
  }

  private int scanOther(int start) {
    char c = source.text().charAt(start);
    if (Twins.isSpace(c)) {
      return start + 1;
    }
    String twin = usableTwin(c);
    if (twin.isEmpty()) {
      return scanIllegal(start);
    }
    if (twin.equals("'")) {
      return scanUnusualLiteral(start);
    }
    diagnostics.add(Twins.error(c, new Span(start, start + 1), twin));
    return twin.length() == 1 ? rescanWith(twin.charAt(0), start) : scanTwinText(twin, start);
  }

  private String usableTwin(char c) {
    String twin = Twins.of(c);
    return twin.isEmpty() || lexicon.classOf((byte) twin.charAt(0)) == OTHER ? "" : twin;
  }

  /** Puts a twin in place, and goes back to the last token if the twin may be part of it. */
  private int rescanWith(char twin, int at) {
    text[at] = (byte) twin;
    boolean touches = count > 0 && lastEnd() == at && text[at - 1] > 0;
    return touches && at - startOf(count - 1) <= 64 && text[at - 1] != '\'' ? startOf(--count) : at;
  }

  /** The twin's first token takes the place of the pasted character, and any others are empty. */
  private int scanTwinText(String twin, int at) {
    Tokens parts = scan(Source.of("", twin), language);
    for (int i = 0; i < parts.size() - 1; i++) {
      addAs(parts.kind(i), parts.spelling(i), i == 0 ? at : at + 1, i == 0 ? 1 : 0);
    }
    return at + 1;
  }

  /** A word in another script is one illegal token. */
  private int scanIllegal(int start) {
    int end = start + 1;
    if (text[start] > 0) {
      return add(TokenKind.ILLEGAL, start, end);
    }
    while (peek(end) < 0 && isIllegal(source.text().charAt(end))) {
      end++;
    }
    return addAs(TokenKind.ILLEGAL, source.text().substring(start, end), start, end - start);
  }

  private boolean isIllegal(char c) {
    return !Twins.isSpace(c) && usableTwin(c).isEmpty();
  }

  /** Past the end of the text stands a zero, which ends every run. */
  private byte peek(int at) {
    return at < length ? text[at] : 0;
  }

  private boolean isLineEnd(int at) {
    return at == length || text[at] == '\n' || text[at] == '\r';
  }

  private int endOfRun(byte characterClass, int start) {
    int end = start + 1;
    while (lexicon.classOf(peek(end)) == characterClass) {
      end++;
    }
    return end;
  }

  /** Adds a token of ASCII text. A spelling that is known, such as a keyword, keeps its kind. */
  private int add(TokenKind kind, int start, int end) {
    push(start, index.codeOf(start, end, kind));
    return end;
  }

  private int addAs(TokenKind kind, String spelling, int start, int extent) {
    push(start, index.spellings().add(kind, spelling, extent));
    return start + extent;
  }

  private void push(int start, int code) {
    if (count == tokens.length) {
      // The rest of the text is likely to be as dense as the text so far.
      long all = (long) count * (length + 1) / (start + 1);
      tokens = Arrays.copyOf(tokens, (int) (all + all / 4));
    }
    tokens[count++] = Tokens.pack(start, code);
  }

  private int startOf(int token) {
    return (int) (tokens[token] >>> 32);
  }

  private int lastEnd() {
    return count == 0 ? 0 : startOf(count - 1) + index.spellings().length((int) tokens[count - 1]);
  }
}
