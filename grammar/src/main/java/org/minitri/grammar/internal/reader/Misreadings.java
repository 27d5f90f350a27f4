package org.minitri.grammar.internal.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.spelling.EpsilonSpellings;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;

/** Warns where a grammar can be read, but probably not as it was meant. */
final class Misreadings {
  private static final Pattern ELLIPSIS =
      Pattern.compile(".*(?:\\.{3}|…).*|.\\.\\..|(?:a-[fz]|A-[FZ]|[01]-[79])+_?");

  private static final Pattern INDEXED = Pattern.compile("[^\\[{]+[\\[{].*[\\]}]");

  private static final Pattern EBNF_OPERATOR =
      Pattern.compile(
          ".*(?:[)\\]}>\\p{L}\\p{N}'][*+?∗]|[\\p{L}\\p{N}][\\]}])|[\\[{][\\p{L}<+,-].*");
  private static final Pattern MAY_MEAN_EMPTY =
      Pattern.compile("(?i)empty|\\\\?lambda|nothing|∅|Ø");

  /** These may mean ε too, but are keywords where a language has truth values or the like. */
  private static final Pattern NULL = Pattern.compile("(?i)null|nil|none");

  /** What people type for ε, and what becomes of it in a file that is not saved as UTF-8. */
  private static final Set<String> STAND_INS = Set.of("e", "#", "^", "@", "?", "å", "Îµ", "\uFFFD");

  private final Vocabulary vocabulary;
  private final Notation notation;
  private final JoinedSymbols joined;
  private final UndefinedNames undefined;

  private Misreadings(Vocabulary vocabulary, Notation notation) {
    this.vocabulary = vocabulary;
    this.notation = notation;
    joined = new JoinedSymbols(vocabulary);
    undefined = new UndefinedNames(vocabulary);
  }

  static List<Diagnostic> find(RuleSplitter layout, String text, Notation notation) {
    Vocabulary vocabulary = new Vocabulary(layout.rules(), layout.directives());
    Misreadings check = new Misreadings(vocabulary, notation);
    List<Diagnostic> warnings = new ArrayList<>();
    vocabulary.undeclared.values().forEach(word -> check.terminal(word).ifPresent(warnings::add));
    if (notation != Notation.EBNF
        && warnings.stream().noneMatch(w -> w.code().equals(StrayEbnf.CODE))) {
      StrayEbnf stray = new StrayEbnf(vocabulary, notation == Notation.COMPACT);
      layout.rules().forEach(rule -> stray.find(rule).ifPresent(warnings::add));
    }
    layout.rules().forEach(rule -> check.slash(rule).ifPresent(warnings::add));
    STAND_INS.stream()
        .sorted()
        .forEach(name -> check.standIn(name, layout.rules()).ifPresent(warnings::add));
    layout.trailingComments().forEach(span -> check.comment(span, text).ifPresent(warnings::add));
    return warnings;
  }

  private Optional<Diagnostic> terminal(Lexeme word) {
    String name = word.text();
    if (RuleSplitter.holdsArrow(name)) {
      return warn("arrow-in-rule", word, "start each rule on a line of its own");
    }
    if ("\"'“„‘".indexOf(name.charAt(0)) >= 0 && !name.equals("'")) {
      return warn("unclosed-quote", word, "close the quote, and use double quotes around a space");
    }
    if (ELLIPSIS.matcher(name).matches()) {
      return warn("ellipsis", word, "list every alternative");
    }
    if (MAY_MEAN_EMPTY.matcher(name).matches()
        || (NULL.matcher(name).matches() && !isKeyword(name))) {
      return warn("maybe-empty", word, "write ε or eps for the empty string");
    }
    if (RuleTerminators.NUMBER.matcher(name).matches()) {
      return warn("maybe-number", word, "put a rule's number before its head");
    }
    Optional<List<String>> pieces = joined.split(name);
    if (notation == Notation.BNF && isEbnf(name, pieces)) {
      return Optional.of(StrayEbnf.warning(word));
    }
    return pieces
        .flatMap(symbols -> warn("joined-symbols", word, joinedHelp(symbols)))
        .or(() -> undefined.check(word));
  }

  private String joinedHelp(List<String> symbols) {
    String help = "put spaces between symbols: " + String.join(" ", symbols);
    return notation == Notation.BNF && joined.namesAreLetters()
        ? help + ", or use --notation compact"
        : help;
  }

  static boolean mayMeanEmpty(String name) {
    return MAY_MEAN_EMPTY.matcher(name).matches() || NULL.matcher(name).matches();
  }

  /** Beside {@code true}, or only ever with other symbols, a {@code null} is meant as it stands. */
  private boolean isKeyword(String name) {
    return Stream.of("true", "True", "TRUE").anyMatch(vocabulary::isSymbol)
        || !vocabulary.alone.contains(name);
  }

  /** {@code a[E]} is more likely an index without its spaces, and {@code <id>} is a name. */
  private static boolean isEbnf(String name, Optional<List<String>> pieces) {
    return EBNF_OPERATOR.matcher(name).matches()
        && !(pieces.isPresent() && INDEXED.matcher(name).matches());
  }

  private static Optional<Diagnostic> warn(String code, Lexeme word, String help) {
    return Optional.of(
        Diagnostic.warning(code, word.text() + " is read as one terminal", word.span())
            .withHelp(help + "; if it is a terminal, write " + Quotes.quote(word.text())));
  }

  /** A stand-in is always a whole alternative, and in some rule stands beside a longer one. */
  private Optional<Diagnostic> standIn(String name, List<RawStatement> rules) {
    Lexeme first = vocabulary.undeclared.get(name);
    if (first == null
        || (name.equals("e") && (vocabulary.isSymbol("d") || vocabulary.isSymbol("f")))) {
      return Optional.empty();
    }
    boolean besideLonger = name.charAt(0) > '~';
    for (RawStatement rule : rules) {
      List<Lexeme> words = rule.words();
      for (int i = 0; i < words.size(); i++) {
        if (words.get(i).isName(name)) {
          if (!rule.isAlone(i)) {
            return Optional.empty();
          }
          besideLonger |=
              words.size() > 2 * words.stream().filter(word -> word.isOperator("|")).count() + 1;
        }
      }
    }
    return besideLonger
        ? warn("maybe-empty", first, "write eps for the empty string, or ε in a UTF-8 file")
        : Optional.empty();
  }

  /** Some slides put a slash between alternatives, which shows when one of them is ε. */
  private Optional<Diagnostic> slash(RawStatement rule) {
    List<Lexeme> words = rule.words();
    for (int i = 0; i + 1 < words.size(); i++) {
      Lexeme next = words.get(i + 1);
      if (words.get(i).isName("/")
          && next.kind() == Lexeme.Kind.NAME
          && EpsilonSpellings.canMean(next.text())) {
        return warn("slash-for-bar", words.get(i), "put | between alternatives");
      }
    }
    return Optional.empty();
  }

  /** In {@code T -> T // F | F} the comment is the rest of the rule. */
  private Optional<Diagnostic> comment(Span span, String text) {
    String mark = text.charAt(span.start()) == '#' ? "#" : "//";
    String rest = text.substring(span.start() + mark.length(), span.end()).strip();
    boolean symbols =
        !rest.isEmpty()
            && Stream.of(rest.split("[\\s|]+"))
                .allMatch(
                    word ->
                        word.isEmpty()
                            || word.equals(mark)
                            || vocabulary.isSymbol(word)
                            || EpsilonSpellings.canMean(word));
    if (!symbols && !rest.startsWith("|") && !rest.contains(" | ")) {
      return Optional.empty();
    }
    return Optional.of(
        Diagnostic.warning(
                "maybe-not-comment",
                "this is read as a comment, but looks like a part of the rule",
                span)
            .withHelp(
                "write "
                    + Quotes.quote(mark)
                    + " for a terminal, or give the comment a line of its own"));
  }
}
