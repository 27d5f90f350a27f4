package org.minitri.grammar.internal.scanning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.minitri.grammar.internal.language.UsualPatterns;

/** What tokens with names such as LPAREN and ASSIGN usually stand for. Each is a guess. */
final class UsualMarks {
  /**
   * A line has a pattern for names, and then their spellings. A name that has several spellings
   * gets one that no name of an earlier line has taken.
   */
  private static final String TABLE =
      """
      lp|(l|left|o|open)(par|paren.*|round.*)|paren.*(l|left|open)   (
      rp|(r|right|c|close)(par|paren.*|round.*)|paren.*(r|right|close)   )
      (l|left|o|open)(c|cb|c?braces?|curl.*)|(brace|curl.*)(l|left|open)   {
      (r|right|c|close)(c|cb|c?braces?|curl.*)|(brace|curl.*)(r|right|close)   }
      (l|left|o|open)(sb.*|sq.*)|square(l|left|open)   [
      (r|right|c|close)(sb.*|sq.*)|square(r|right|close)   ]
      (l|left|o|open)(b|bra|brack.*)|brack.*(l|left|open)   [ {
      (r|right|c|close)(b|bra|brack.*)|brack.*(r|right|close)   ] }
      semi|semic|semicol|s(emi)?colon   ;
      comma   ,
      colon   :
      dot|period   .
      dotdot   ..
      question(mark)?|qmark   ?
      plus|add   +
      minus|sub|subtract|dash   -
      times|star|mul|mult|multiply|asterisk   *
      slash|divide|over   /
      percent   %
      bang|exclamation   !
      amp|ampersand   &
      pipe|bar   |
      tilde   ~
      inc|incr|increment|plusplus   ++
      dec|decr|decrement|minusminus   --
      (add|plus)(assign|eq|equals?)   +=
      (sub|minus)(assign|eq|equals?)   -=
      (mult?|times|star)(assign|eq|equals?)   *=
      (div|slash)(assign|eq|equals?)   /=
      lt|lss|(less|lower|smaller)(than)?   <
      gt|gtr|(greater|larger)(than)?   >
      (lt?|(less|lower|smaller)(than)?)(or)?(e|eq|equals?)   <=
      (gt?|(greater|larger)(than)?)(or)?(e|eq|equals?)   >=
      (e|d|eq|equals?|double|is)(eql?|equals?)   ==
      darrow   =>
      arrow   ->
      assign|assignment|becomes|gets|asgn   := = <-
      eql?   == =
      equals?   = ==
      (n|not|bang)(e|eql?|equals?)   != <> #
      (l|logical|and)?and   && and &
      (l|logical|or)?or   || or |
      (l|logical)?not   not !
      div   / div
      mod|modulo   % mod
      pow|power|caret   ** ^
      """;

  private final List<Pattern> names = new ArrayList<>();
  private final List<List<String>> spellings = new ArrayList<>();

  UsualMarks() {
    for (String line : TABLE.lines().toList()) {
      List<String> words = List.of(line.split(" +", -1));
      names.add(Pattern.compile("(" + words.get(0) + ")(op|sym|sign)?"));
      spellings.add(words.subList(1, words.size()));
    }
  }

  /** Returns the place of a name in the table, or -1. */
  int rank(String tokenName) {
    String name = String.join("", UsualPatterns.essentialWords(tokenName));
    return IntStream.range(0, names.size())
        .filter(line -> names.get(line).matcher(name).matches())
        .findFirst()
        .orElse(-1);
  }

  /** Returns a spelling that is not taken, and if possible one that a sample of text has. */
  Optional<String> spelling(String tokenName, Collection<String> taken, String sample) {
    int rank = rank(tokenName);
    List<String> free = new ArrayList<>(rank < 0 ? List.of() : spellings.get(rank));
    free.removeAll(taken);
    return free.stream()
        .filter(s -> has(sample, s))
        .findFirst()
        .or(() -> free.stream().findFirst());
  }

  private static boolean has(String sample, String spelling) {
    return Character.isLetter(spelling.charAt(0))
        ? Pattern.compile("\\b" + spelling + "\\b").matcher(sample).find()
        : sample.contains(spelling);
  }
}
