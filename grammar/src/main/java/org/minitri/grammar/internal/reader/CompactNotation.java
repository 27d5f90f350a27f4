package org.minitri.grammar.internal.reader;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.spelling.EpsilonSpellings;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;

/** Turns {@link Notation#COMPACT} into plain BNF, by cutting each word into its symbols. */
final class CompactNotation {
  private static final Pattern SYMBOL =
      Pattern.compile("(?<quoted>\"[^\"]++\"|'[^']++')|\\p{L}\\p{M}*+'*+|\\.{3}|(?s:.)");
  private static final Pattern USUAL_TOKEN = Pattern.compile("(?<!\\p{Ll})(?:id|num)(?!\\p{Ll})");

  /** The heads, and the names that {@code %token} declares. */
  private final Set<String> names = new HashSet<>();

  private final int longest;
  private final List<Diagnostic> diagnostics;

  private CompactNotation(RuleSplitter layout, List<Diagnostic> diagnostics) {
    this.diagnostics = diagnostics;
    layout.rules().forEach(rule -> names.add(rule.head().text()));
    for (RawStatement directive : layout.directives()) {
      if (directive.head().isName("token")) {
        directive.words().forEach(word -> names.add(word.text()));
      }
    }
    longest = names.stream().mapToInt(String::length).max().orElse(0);
  }

  static void separate(RuleSplitter layout, List<Diagnostic> diagnostics) {
    CompactNotation compact = new CompactNotation(layout, diagnostics);
    layout.rules().forEach(compact::separate);
    layout.directives().stream()
        .filter(one -> one.head().isName("prefer"))
        .forEach(compact::separate);
  }

  private void separate(RawStatement statement) {
    List<Lexeme> symbols = new ArrayList<>();
    for (Lexeme word : statement.words()) {
      symbols.addAll(staysWhole(word) ? List.of(word) : cut(word));
    }
    statement.words().clear();
    statement.words().addAll(symbols);
  }

  /** Some words stay whole only so that {@link Misreadings} can warn of them. */
  private static boolean staysWhole(Lexeme word) {
    String text = word.text();
    return word.kind() != Lexeme.Kind.NAME
        || text.matches(GrammarLexer.ANGLE_NAME + "'*")
        || EpsilonSpellings.canMean(text)
        || Misreadings.mayMeanEmpty(text)
        || RuleSplitter.holdsArrow(text);
  }

  private List<Lexeme> cut(Lexeme word) {
    String text = word.text();
    List<Lexeme> symbols = new ArrayList<>();
    Matcher symbol = SYMBOL.matcher(text);
    Matcher usual = USUAL_TOKEN.matcher(text).useTransparentBounds(true);
    for (int at = 0, end; at < text.length() && symbol.find(at); at = end) {
      end = Math.max(symbol.end(), endOfName(text, at));
      String piece = text.substring(at, end);
      if (usual.region(at, text.length()).lookingAt() && end < usual.end()) {
        diagnostics.add(
            Diagnostic.warning(
                    "split-name",
                    usual.group() + " is read as single letters",
                    part(word, at, usual.end()))
                .withHelp(
                    "if it is one terminal, quote it or declare it: %token " + usual.group()));
      }
      Span span = part(word, at, end);
      symbols.add(
          symbol.group("quoted") != null && end == symbol.end()
              ? new Lexeme(Lexeme.Kind.QUOTED, Quotes.unquote(piece), span)
              : new Lexeme(Lexeme.Kind.NAME, GrammarLexer.twin(piece, span, diagnostics), span));
    }
    return symbols;
  }

  /** Returns the end of the longest known name at an offset, or the offset if there is none. */
  private int endOfName(String text, int at) {
    int end = Math.min(text.length(), at + longest);
    while (end > at && !names.contains(text.substring(at, end))) {
      end--;
    }
    return end;
  }

  /** A word can be longer than its place in the file, since ″ is read as two primes. */
  private static Span part(Lexeme word, int from, int to) {
    Span whole = word.span();
    return new Span(
        Math.min(whole.start() + from, whole.end() - 1), Math.min(whole.start() + to, whole.end()));
  }
}
