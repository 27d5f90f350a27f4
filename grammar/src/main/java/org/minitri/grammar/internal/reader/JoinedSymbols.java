package org.minitri.grammar.internal.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises several symbols that were typed without spaces, as in {@code E -> TE'}. */
final class JoinedSymbols {
  private static final Pattern ANGLED = Pattern.compile(GrammarLexer.ANGLE_NAME + "'*");
  private static final Pattern COMPOUND =
      Pattern.compile("[\\p{L}\\p{N}']+(?:[_.-][\\p{L}\\p{N}']+)+");
  private static final Pattern ALPHANUMERIC = Pattern.compile("[\\p{L}\\p{N}_']+");
  private static final Pattern EMPTY_BRACKETS = Pattern.compile("\\(\\)|\\[]|\\{}");
  private static final Pattern PUNCTUATED = Pattern.compile(".*[(),;].*");
  private static final Pattern CAPITAL = Pattern.compile("\\p{Lu}'*");
  private static final Pattern ORDINARY_WORD =
      Pattern.compile("\\p{Ll}+|\\p{Lu}\\p{Ll}{3,}|Id|Num|Int|.*_.*");
  private static final Pattern NUMBERED = Pattern.compile("\\p{L}+\\p{N}+");
  private static final Pattern SMALL_THEN_CAPITALS =
      Pattern.compile("[\\p{Ll}\\p{N}][\\p{Lu}']+|.*'.*");
  private static final Pattern CAMEL_CASE =
      Pattern.compile("(?:\\p{Ll}{2,})?(?:\\p{Lu}\\p{Ll}{2,})+");

  /** Exercises take their terminals from a few stretches of the alphabet, which spell few words. */
  private static final Pattern LETTER_RUN =
      Pattern.compile(
          "(?!(?:add|bad|bag|be|by|day|dec|def|each|edge|egg|ge|had|he|head)$)"
              + "(?:[a-h]{2,}|[p-s]{2,}|[u-z]{2,}|[a-dx-z]{2,}|[01]{2,})");

  private static final int MAX_LENGTH = 60;

  private final Vocabulary vocabulary;

  JoinedSymbols(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** Returns the symbols that a terminal was probably meant to be. */
  Optional<List<String>> split(String name) {
    if (name.length() > MAX_LENGTH || ANGLED.matcher(name).matches()) {
      return Optional.empty();
    }
    if (isLetterRun(name)) {
      return Optional.of(name.chars().mapToObj(Character::toString).toList());
    }
    List<String> pieces = new ArrayList<>();
    for (int at = 0; at < name.length(); at += pieces.get(pieces.size() - 1).length()) {
      pieces.add(piece(name, at));
    }
    if (pieces.size() == 1 || !isLikely(name, pieces)) {
      return Optional.empty();
    }
    return Optional.of(pieces.stream().flatMap(piece -> splitAgain(piece).stream()).toList());
  }

  /** Says whether the grammar names its symbols by single letters, to judge by its first head. */
  boolean namesAreLetters() {
    return vocabulary.heads.stream().limit(1).allMatch(head -> CAPITAL.matcher(head).matches());
  }

  private boolean isLetterRun(String name) {
    return namesAreLetters() && LETTER_RUN.matcher(name).matches();
  }

  /** A piece may be a terminal only because it is joined elsewhere too, as TE' is in +TE'. */
  private List<String> splitAgain(String piece) {
    return vocabulary.undeclared.containsKey(piece)
            || (!vocabulary.isSymbol(piece) && isLetterRun(piece))
        ? split(piece).orElse(List.of(piece))
        : List.of(piece);
  }

  /** Takes the longest symbol, or else a word of small letters, or else one character. */
  private String piece(String name, int at) {
    int end = name.offsetByCodePoints(at, 1);
    for (int to = name.length() - (at == 0 ? 1 : 0); to > at; to--) {
      if (vocabulary.isSymbol(name.substring(at, to)) && !name.startsWith("'", to)) {
        return name.substring(at, to);
      }
    }
    while (end < name.length()
        && Character.isLowerCase(name.charAt(at))
        && Character.isLowerCase(name.charAt(end))) {
      end++;
    }
    while (name.startsWith("'", end)) {
      end++;
    }
    return name.substring(at, end);
  }

  private boolean isLikely(String name, List<String> pieces) {
    if (COMPOUND.matcher(name).matches()) {
      // A compound name, unless it is like E-T.
      return pieces.size() == 3
          && pieces.get(1).equals("-")
          && isHead(pieces.get(0))
          && isHead(pieces.get(2));
    }
    if (!ALPHANUMERIC.matcher(name).matches()) {
      return EMPTY_BRACKETS.matcher(name).matches()
          ? pieces.stream().allMatch(vocabulary::isSymbol)
          : pieces.stream()
              .anyMatch(
                  piece ->
                      isWord(piece)
                          && (vocabulary.isSymbol(piece) || PUNCTUATED.matcher(name).matches()));
    }
    if (pieces.stream().noneMatch(this::isHead)) {
      // Where heads are single letters: ab for a b, or aB.
      return (SMALL_THEN_CAPITALS.matcher(name).matches()
              || pieces.stream().allMatch(p -> p.length() == 1 && vocabulary.isSymbol(p)))
          && namesAreLetters();
    }
    // Neither a word that happens to start like a head (Else, S2), nor one in capitals (EOF).
    return !ORDINARY_WORD.matcher(name).matches()
        && !(NUMBERED.matcher(name).matches()
            && !vocabulary.isSymbol(pieces.get(pieces.size() - 1))
            && pieces.get(0).length() > 1)
        && (pieces.stream()
                .allMatch(piece -> vocabulary.isSymbol(piece) || isPlausible(piece, name))
            || (name.length() == pieces.size() && pieces.stream().anyMatch(this::isUnusedHead)));
  }

  /** An unknown capital is a nonterminal without a rule only among small letters, as in aSB. */
  private boolean isPlausible(String piece, String name) {
    return Character.isUpperCase(piece.charAt(0))
        ? SMALL_THEN_CAPITALS.matcher(name).matches()
        : !CAMEL_CASE.matcher(name).matches();
  }

  private boolean isUnusedHead(String piece) {
    return isHead(piece)
        && vocabulary.users(piece).isEmpty()
        && !piece.equals(vocabulary.heads.iterator().next());
  }

  private boolean isHead(String piece) {
    return vocabulary.heads.contains(piece);
  }

  private static boolean isWord(String piece) {
    return piece.codePoints().anyMatch(Character::isLetterOrDigit);
  }
}
