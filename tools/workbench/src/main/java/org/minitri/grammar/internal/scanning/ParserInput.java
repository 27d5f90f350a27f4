package org.minitri.grammar.internal.scanning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.internal.algorithm.Lists;
import org.minitri.grammar.parse.Parse;
import org.minitri.grammar.parse.ParseTree;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.Span;

/**
 * What is to be parsed: names of terminals as they were typed, or the tokens of a text.
 *
 * @param terminals their names; for what is no token, its characters
 * @param text nothing if the names were typed
 * @param spans where each token is in the text
 * @param errors what the scanner read past, such as a dash that was pasted for a minus sign
 * @param notes the guesses that were made to scan it
 * @param hints what may explain a rejection
 */
public record ParserInput(
    List<String> terminals,
    Optional<Source> text,
    List<Span> spans,
    List<Diagnostic> errors,
    List<String> notes,
    List<String> hints) {

  public static ParserInput ofNames(List<String> terminals) {
    return new ParserInput(terminals, Optional.empty(), List.of(), List.of(), List.of(), List.of());
  }

  public ParserInput withNote(String note) {
    return new ParserInput(
        terminals, text, spans, errors, Lists.concat(List.of(note), notes), hints);
  }

  /** Returns how a token is written. */
  public String spelling(int position) {
    return text.isPresent() ? text.get().text(span(position)) : terminals.get(position);
  }

  /** Returns the spelling of a leaf, if it says more than the name of its terminal. */
  public Optional<String> spelling(ParseTree node) {
    boolean isToken =
        node.symbol() instanceof Terminal && !node.isMissing() && node.position() < spans.size();
    return Optional.of(isToken ? spelling(node.position()) : "")
        .filter(spelling -> !spelling.isEmpty() && !spelling.equals(node.symbol().name()));
  }

  /** Returns where a token of a text is. The end of the input stands right after the last. */
  public Span span(int position) {
    int end = spans.isEmpty() ? 0 : spans.get(spans.size() - 1).end();
    return position < spans.size() ? spans.get(position) : new Span(end, end);
  }

  /** Returns the errors in a text, both the scanner's and the parser's, in source order. */
  public List<Diagnostic> diagnostics(Parse parse) {
    List<Diagnostic> all = new ArrayList<>(errors);
    boolean isReadable = text.isPresent() && text.get().decodingError().isEmpty();
    for (Parse.Problem problem : isReadable ? parse.problems() : List.<Parse.Problem>of()) {
      all.add(Diagnostic.error("unexpected-token", problem.message(), span(problem.position())));
    }
    all.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
    return all;
  }

  /** An error of the scanner rejects a text whose tokens are a sentence. */
  public Parse.Verdict verdict(Parse parse) {
    boolean spoilt = parse.verdict() == Parse.Verdict.ACCEPTED && !errors.isEmpty();
    return spoilt ? Parse.Verdict.REJECTED : parse.verdict();
  }

  /** Returns the remarks of the scanner and of the parser. */
  public List<String> notes(Parse parse) {
    List<String> all = Lists.concat(parse.notes(), notes);
    return parse.verdict() == Parse.Verdict.REJECTED ? Lists.concat(all, hints) : all;
  }
}
