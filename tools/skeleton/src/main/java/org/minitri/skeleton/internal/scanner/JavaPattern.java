package org.minitri.skeleton.internal.scanner;

import java.util.BitSet;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds out whether {@link Pattern} can scan a token. It takes the first way that fits rather than
 * the longest, and needs stack for each round of a group. Neither matters if the next character
 * always shows the way: then there is only one, and each repeated group can be made possessive.
 */
final class JavaPattern {
  /** One character: a class without inner ones, a simple escape, or itself. */
  private static final Pattern CHARACTER =
      Pattern.compile(
          "\\[\\^?(?:\\\\[^Qc]|[^\\[\\]\\\\])++]|\\\\[pP]\\{\\w+}|\\\\[dDsSwWtnrf\\W]|[^\\\\\\[({]");

  private static final Pattern REPETITION = Pattern.compile("[*+?]|\\{\\d+(,\\d*)?}");

  /**
   * What is known of a piece of the pattern.
   *
   * @param further the characters with which a whole match can go on to a longer one
   */
  private record Piece(BitSet first, BitSet further, boolean mayBeEmpty) {}

  private final StringBuilder possessive = new StringBuilder();
  private String rest;
  private boolean isPredictable = true;

  private JavaPattern(String pattern) {
    this.rest = pattern;
  }

  /** Returns the pattern to give to Java, if it is sure to find the longest match. */
  static Optional<String> of(String pattern) {
    JavaPattern reader = new JavaPattern(pattern);
    reader.readChoice();
    return reader.isPredictable ? Optional.of(reader.possessive.toString()) : Optional.empty();
  }

  private Piece readChoice() {
    Piece choice = readSequence();
    while (take("|")) {
      Piece other = readSequence();
      isPredictable &=
          !choice.mayBeEmpty && !other.mayBeEmpty && !choice.first.intersects(other.first);
      choice =
          new Piece(union(choice.first, other.first), union(choice.further, other.further), false);
    }
    return choice;
  }

  private Piece readSequence() {
    Piece left = new Piece(new BitSet(), new BitSet(), true);
    while (isPredictable && !rest.isEmpty() && !rest.startsWith("|") && !rest.startsWith(")")) {
      Piece right = readRepetition();
      isPredictable &= !left.further.intersects(right.first);
      left =
          new Piece(
              left.mayBeEmpty ? union(left.first, right.first) : left.first,
              right.mayBeEmpty ? union(left.further, right.further) : right.further,
              left.mayBeEmpty && right.mayBeEmpty);
    }
    return left;
  }

  private Piece readRepetition() {
    boolean isGroup = take("(?:") || (!rest.startsWith("(?") && take("("));
    Piece atom = isGroup ? readChoice() : readCharacter();
    if (isGroup) {
      take(")");
    }
    String repetition = take(REPETITION);
    if (repetition.isEmpty()) {
      return atom;
    }
    boolean isOption = repetition.equals("?");
    isPredictable &= !atom.mayBeEmpty && (isOption || !atom.further.intersects(atom.first));
    possessive.append(isGroup && !isOption ? "+" : "");
    boolean isExact = repetition.matches("\\{[1-9]\\d*}");
    return new Piece(
        atom.first,
        isExact ? atom.further : union(atom.further, atom.first),
        repetition.matches("[*?]|\\{0.*"));
  }

  /**
   * All the characters outside ASCII count as one, which can only make a pattern less predictable.
   */
  private Piece readCharacter() {
    String character = take(CHARACTER);
    isPredictable &= !character.isEmpty();
    Pattern compiled = Pattern.compile(character);
    BitSet matched = new BitSet();
    for (char c = 0; c < 128; c++) {
      matched.set(c, compiled.matcher(String.valueOf(c)).matches());
    }
    matched.set(128, character.matches("(?s)\\.|\\[\\^.*|.*(\\\\[DSWpPxuhHvVN0]|\\P{ASCII}).*"));
    return new Piece(matched, new BitSet(), false);
  }

  private boolean take(String mark) {
    return !take(Pattern.compile(mark, Pattern.LITERAL)).isEmpty();
  }

  private String take(Pattern piece) {
    Matcher matcher = piece.matcher(rest);
    String taken = matcher.lookingAt() ? matcher.group() : "";
    possessive.append(taken);
    rest = rest.substring(taken.length());
    return taken;
  }

  private static BitSet union(BitSet some, BitSet others) {
    BitSet all = (BitSet) some.clone();
    all.or(others);
    return all;
  }
}
