package org.minitri.scanner;

import static org.minitri.scanner.CharacterClasses.BLANK;
import static org.minitri.scanner.CharacterClasses.COMMENT;
import static org.minitri.scanner.CharacterClasses.DIGIT;
import static org.minitri.scanner.CharacterClasses.LETTER;
import static org.minitri.scanner.CharacterClasses.OPERATOR;
import static org.minitri.scanner.CharacterClasses.PUNCTUATION;
import static org.minitri.scanner.CharacterClasses.QUOTE;

import org.minitri.scanner.internal.ScannedText;
import org.minitri.source.Source;

/**
 * Splits a source into tokens. It never fails: what fits no token becomes an {@link
 * TokenKind#ILLEGAL} one, for the parser to report.
 *
 * <p>{@code scanToken} and each method below it take the offset of a token's first character, and
 * return the offset after its last.
 */
public final class Scanner {
  private final CharacterClasses classes;
  private final ScannedText text;

  /** Scans a source in the language that its name suggests. */
  public static Tokens scan(Source source) {
    return scan(source, Language.ofFile(source.name()));
  }

  public static Tokens scan(Source source, Language language) {
    return BuiltInVocabulary.of(language).scan(source);
  }

  Scanner(CharacterClasses classes, ScannedText text) {
    this.classes = classes;
    this.text = text;
  }

  /** Scans until a token, blank or comment ends at or after {@code to}, and returns that end. */
  int scanUpTo(int from, int to) {
    int at = from;
    while (at < to) {
      at = scanToken(at);
    }
    return at;
  }

  /** Scans one token, blank or comment. Its first character says which. */
  int scanToken(int start) {
    return switch (classAt(start)) {
      case BLANK -> start + 1;
      case COMMENT -> text.lineEnd(start);
      case LETTER -> scanWord(start);
      case DIGIT -> scanIntegerLiteral(start);
      case OPERATOR -> scanOperator(start);
      case PUNCTUATION -> scanPunctuation(start);
      case QUOTE -> scanCharacterLiteral(start);
      default -> text.skipUnexpected(start);
    };
  }

  /**
   * {@code Identifier ::= Letter (Letter | Digit)*}, unless the table of spellings has it as a
   * keyword.
   */
  private int scanWord(int start) {
    int end = start + 1;
    while (classAt(end) == LETTER || classAt(end) == DIGIT) {
      end++;
    }
    return text.addAscii(TokenKind.IDENTIFIER.ordinal(), start, end);
  }

  /** {@code Integer-Literal ::= Digit Digit*} */
  private int scanIntegerLiteral(int start) {
    int end = start + 1;
    while (classAt(end) == DIGIT) {
      end++;
    }
    return text.addAscii(TokenKind.INTEGER_LITERAL.ordinal(), start, end);
  }

  /** {@code Operator ::= Op-character Op-character*}, or one character in Mini-Triangle. */
  private int scanOperator(int start) {
    int end = start + 1;
    while (classes.hasLongOperators() && classAt(end) == OPERATOR) {
      end++;
    }
    return text.addAscii(TokenKind.OPERATOR.ordinal(), start, end);
  }

  /** The longest mark wins, so {@code :=} is not read as {@code :} and {@code =}. */
  private int scanPunctuation(int start) {
    for (TokenKind mark : classes.marksLongestFirst()) {
      if (continuesWith(mark.symbol(), start)) {
        return text.addAscii(mark.ordinal(), start, start + mark.symbol().length());
      }
    }
    return text.skipUnexpected(start);
  }

  /** {@code Character-Literal ::= "'" Graphic "'"} */
  private int scanCharacterLiteral(int start) {
    if (!text.isLineEnd(start + 1)) {
      int close = text.characters().offsetByCodePoints(start + 1, 1);
      if (continuesWith("'", close)) {
        return text.add(TokenKind.CHARACTER_LITERAL.ordinal(), start, close + 1);
      }
    }
    return text.skipUnexpected(start);
  }

  private boolean continuesWith(String spelling, int start) {
    for (int i = 0; i < spelling.length(); i++) {
      if (characterAt(start + i) != spelling.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private byte classAt(int at) {
    return classes.of(characterAt(at));
  }

  /** Past the end of the text stands a zero, which ends every token. */
  private byte characterAt(int at) {
    return at < text.bytes().length ? text.bytes()[at] : 0;
  }
}
