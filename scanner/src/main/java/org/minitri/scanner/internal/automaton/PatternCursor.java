package org.minitri.scanner.internal.automaton;

import java.util.BitSet;

/** A place in a valid pattern. It reads the parts that stand for one character. */
final class PatternCursor {
  private static final String SIMPLE_ESCAPES = "tnrfae";
  private static final String ESCAPED = "\t\n\r\f\u0007\u001B";

  private final String pattern;
  private int at;

  boolean ignoresCase;
  boolean dotTakesAll;

  PatternCursor(String pattern) {
    this.pattern = withoutQuotation(pattern);
  }

  /** Writes each character between {@code \Q} and {@code \E} as an escape. */
  private static String withoutQuotation(String pattern) {
    StringBuilder plain = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < pattern.length(); ) {
      int c = pattern.codePointAt(i);
      int next = i + Character.charCount(c);
      if (pattern.startsWith(quoted ? "\\E" : "\\Q", i)) {
        quoted = !quoted;
        next++;
      } else if (quoted) {
        plain.append("\\x{").append(Integer.toHexString(c)).append('}');
      } else {
        next += c == '\\' ? 1 : 0;
        plain.append(pattern, i, next);
      }
      i = next;
    }
    return plain.toString();
  }

  static PatternException notRegular(String what) {
    return new PatternException(
        "this pattern is not regular: it has " + what,
        "a pattern may have classes, escapes, ., groups, |, *, +, ? and {m,n}");
  }

  boolean isAtEnd() {
    return at == pattern.length();
  }

  boolean isAt(String mark) {
    return pattern.startsWith(mark, at);
  }

  boolean take(String mark) {
    boolean found = isAt(mark);
    at += found ? mark.length() : 0;
    return found;
  }

  /** Returns the text before the next {@code closer}, and takes both. */
  String takeThrough(String closer) {
    String text = takeSome(pattern.indexOf(closer, at) - at);
    take(closer);
    return text;
  }

  private String takeSome(int length) {
    at += length;
    return pattern.substring(at - length, at);
  }

  /** {@code Characters ::= "." | "[" Class | Member} */
  BitSet takeCharacters() throws PatternException {
    if (take(".")) {
      String lineEnds = dotTakesAll ? "" : "\n\n\r\r\u0085\u0085\u2028\u2029";
      return CodePointSets.complement(CodePointSets.ofRanges(lineEnds));
    }
    return take("[") ? takeClass() : folded(takeMember());
  }

  /** {@code Class ::= "^"? (Member ("-" Member)? | "[" Class | "&&")+ "]"} */
  private BitSet takeClass() throws PatternException {
    int start = at - 1;
    boolean negated = take("^");
    boolean combinesClasses = false;
    BitSet set = new BitSet();
    do {
      if (take("&&")) {
        combinesClasses = true;
      } else if (take("[")) {
        combinesClasses = true;
        takeClass();
      } else {
        set.or(takeRange());
      }
    } while (!take("]"));
    if (combinesClasses) {
      return CodePointSets.matchedBy((ignoresCase ? "(?i)" : "") + pattern.substring(start, at));
    }
    return negated ? CodePointSets.complement(folded(set)) : folded(set);
  }

  private BitSet takeRange() throws PatternException {
    BitSet member = takeMember();
    if (member.cardinality() == 1 && !isAt("-]") && !isAt("-[") && take("-")) {
      member.set(member.length() - 1, Math.max(member.length(), takeMember().length()));
    }
    return member;
  }

  /** {@code Member ::= "\" Escape | character} */
  private BitSet takeMember() throws PatternException {
    return take("\\") ? takeEscape() : CodePointSets.of(takeCodePoint());
  }

  private BitSet takeEscape() throws PatternException {
    int start = at - 1;
    int c = takeCodePoint();
    return switch (c) {
      case 'd' -> CodePointSets.ofRanges("09");
      case 'w' -> CodePointSets.ofRanges("09AZ__az");
      case 's' -> CodePointSets.ofRanges("\t\r  ");
      case 'D' -> CodePointSets.complement(CodePointSets.ofRanges("09"));
      case 'W' -> CodePointSets.complement(CodePointSets.ofRanges("09AZ__az"));
      case 'S' -> CodePointSets.complement(CodePointSets.ofRanges("\t\r  "));
      case 'h', 'H', 'v', 'V' -> CodePointSets.matchedBy(pattern.substring(start, at));
      case 'p', 'P', 'N' -> {
        String name = take("{") ? takeThrough("}") : takeSome(1);
        yield CodePointSets.matchedBy("\\" + (char) c + "{" + name + "}");
      }
      case 'x' -> hexadecimal(take("{") ? takeThrough("}") : takeSome(2));
      case 'u' -> hexadecimal(takeSome(4));
      case 'c' -> CodePointSets.of(takeCodePoint() ^ 64);
      case '0' -> CodePointSets.of(takeOctal());
      case '1', '2', '3', '4', '5', '6', '7', '8', '9', 'k' -> throw notRegular("a back reference");
      case 'b', 'B', 'A', 'G', 'z', 'Z', 'R', 'X' -> throw notRegular("\\" + (char) c);
      default -> {
        int simple = SIMPLE_ESCAPES.indexOf(c);
        yield CodePointSets.of(simple < 0 ? c : ESCAPED.charAt(simple));
      }
    };
  }

  private static BitSet hexadecimal(String digits) {
    return CodePointSets.of(Integer.parseInt(digits, 16));
  }

  private int takeOctal() {
    int value = 0;
    for (int digits = 0; digits < 3 && value < 32 && !isAtEnd(); digits++) {
      int digit = "01234567".indexOf(pattern.charAt(at));
      if (digit < 0) {
        break;
      }
      value = 8 * value + digit;
      at++;
    }
    return value;
  }

  private int takeCodePoint() {
    int c = pattern.codePointAt(at);
    at += Character.charCount(c);
    return c;
  }

  private BitSet folded(BitSet set) {
    return ignoresCase ? CodePointSets.inBothCases(set) : set;
  }
}
