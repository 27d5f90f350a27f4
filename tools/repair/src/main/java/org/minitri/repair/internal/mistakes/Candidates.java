package org.minitri.repair.internal.mistakes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.minitri.repair.internal.language.ForeignSyntax;
import org.minitri.repair.internal.language.ProgramText;
import org.minitri.repair.internal.search.ErrorSite;
import org.minitri.repair.internal.search.InsertedToken;
import org.minitri.repair.internal.search.Repair;
import org.minitri.repair.internal.search.Repair.Cause;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;

/** Collects the repairs that are proposed at one error. */
final class Candidates {
  final ProgramText text;
  final ErrorSite site;
  private final List<Repair> repairs = new ArrayList<>();

  Candidates(ProgramText text, ErrorSite site) {
    this.text = text;
    this.site = site;
  }

  /** Proposes that some tokens give way to others. */
  void add(Cause cause, int from, int to, List<InsertedToken> inserted, int cost) {
    Span span =
        from == to ? gapBefore(from) : new Span(text.tokens.start(from), text.tokens.end(to - 1));
    repairs.add(
        new Repair(from, to, inserted, cost, cause, site.stackAt(from), site.error(), span, null));
  }

  /** Proposes that some tokens give way to terminals that take no room in the text. */
  void addTerminals(Cause cause, int from, int to, List<Integer> terminals, int cost) {
    Span gap = gapBefore(from);
    add(cause, from, to, terminals.stream().map(terminal -> token(terminal, gap)).toList(), cost);
  }

  void addInsertion(int before, List<Integer> terminals, int cost) {
    addTerminals(Cause.MISSING, before, before, terminals, cost);
  }

  void addReading(
      ForeignSyntax syntax, int from, int to, List<InsertedToken> inserted, Diagnostic advice) {
    repairs.add(
        new Repair(
            from,
            to,
            inserted,
            syntax.cost(),
            syntax.cause(),
            site.stackAt(from),
            site.error(),
            advice.span(),
            advice));
  }

  /** Tells whether a token is already read as the start of another language's construct. */
  boolean hasConstructAt(int token) {
    return repairs.stream()
        .anyMatch(repair -> repair.cause() == Cause.UNKNOWN_CONSTRUCT && repair.from() == token);
  }

  boolean hasObviousRespellingAt(int token) {
    return repairs.stream()
        .anyMatch(
            repair ->
                repair.cause() == Cause.MISSPELT && repair.from() == token && repair.isObvious());
  }

  InsertedToken token(int terminal, Span span) {
    return new InsertedToken(terminal, text.roles.symbol(terminal), span);
  }

  /** Returns the empty span at which something is inserted before a token. */
  private Span gapBefore(int token) {
    int afterPrevious = token == 0 ? text.tokens.start(0) : text.tokens.end(token - 1);
    int offset = Math.max(site.repairedTo(), afterPrevious);
    return new Span(offset, offset);
  }

  /** Returns the cheapest first, and among equals the first proposed. */
  List<Repair> sorted() {
    repairs.sort(Comparator.comparingInt(Repair::cost));
    return repairs;
  }
}
