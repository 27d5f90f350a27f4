package org.minitri.repair.internal.mistakes;

import java.util.List;
import org.minitri.repair.internal.language.ProgramText;
import org.minitri.repair.internal.language.TokenRoles;
import org.minitri.repair.internal.search.ErrorSite;
import org.minitri.repair.internal.search.InsertedToken;
import org.minitri.repair.internal.search.Repair.Cause;

/** Proposes deleting, replacing, respelling or swapping a token, at an error or before it. */
final class TokenRepairs {
  /** How many tokens before the error a small edit may lie. */
  static final int BACK = 6;

  /** A misspelt keyword can pass for a call, with any number of tokens in its parentheses. */
  private static final int BACK_FOR_SPELLING = 60;

  private final Candidates candidates;
  private final MistakeCosts costs;
  private final ErrorSite site;
  private final ProgramText text;
  private final TokenRoles roles;

  TokenRepairs(Candidates candidates, MistakeCosts costs) {
    this.candidates = candidates;
    this.costs = costs;
    this.site = candidates.site;
    this.text = candidates.text;
    this.roles = text.roles;
  }

  void propose() {
    for (int token = site.error(); token >= site.back(BACK_FOR_SPELLING); token--) {
      if (text.isName(token)) {
        respellings(token);
      }
    }
    for (int token = Math.min(site.error(), text.last() - 1); token >= site.back(BACK); token--) {
      deletion(token);
      for (int terminal : InsertionRepairs.insertable(site.stackAt(token), text)) {
        replacement(token, terminal);
      }
      swap(token);
    }
  }

  /** The nearer to the error, the likelier. */
  private int at(int token, int cost) {
    return cost + site.error() - token;
  }

  private void respellings(int token) {
    for (int keyword : site.stackAt(token).expected().stream().filter(roles::isKeyword).toArray()) {
      int cost = costs.ofMisspelling(text.spelling(token), roles.symbol(keyword));
      if (cost < MistakeCosts.REPLACEMENT) {
        replace(Cause.MISSPELT, token, keyword, roles.symbol(keyword), cost);
      }
    }
  }

  /** A token that is typed many times over is still one mistake. */
  private void deletion(int token) {
    int cost = at(token, costs.ofDeleting(token, site.error()));
    candidates.add(Cause.EXTRA, token, token + 1, List.of(), cost);
    int end = token + 1;
    while (token == site.error()
        && end < text.last()
        && end - token < ConstructExtent.LONGEST
        && text.spelling(end).equals(text.spelling(token))) {
      end++;
    }
    // The last of the run may be the one that was meant.
    for (int to = Math.max(token + 2, end - 1); to <= end; to++) {
      candidates.add(Cause.EXTRA, token, to, List.of(), cost + 1);
    }
  }

  private void replacement(int token, int terminal) {
    String written = text.spelling(token);
    if (terminal == roles.name() && text.isKeyword(token)) {
      replace(
          Cause.KEYWORD_AS_NAME, token, terminal, written, at(token, costs.ofKeywordAsName(token)));
    } else if (terminal != text.terminal(token)) {
      // Where operators are a class of tokens, the one that is worth naming is '='.
      boolean compares =
          !roles.isFixed(terminal) && roles.isOperator(terminal) && written.equals(":=");
      String meant = compares ? "=" : roles.symbol(terminal);
      int cost =
          meant.isEmpty()
              ? MistakeCosts.REPLACEMENT + 5
              : costs.ofReplacing(token, meant, site.stackAt(token));
      replace(Cause.WRONG, token, terminal, meant, at(token, cost));
    }
  }

  private void replace(Cause cause, int token, int terminal, String spelling, int cost) {
    InsertedToken meant = new InsertedToken(terminal, spelling, text.tokens.span(token));
    candidates.add(cause, token, token + 1, List.of(meant), cost);
  }

  private void swap(int token) {
    if (token + 1 < text.last()) {
      List<InsertedToken> swapped = List.of(moved(token + 1, token), moved(token, token + 1));
      candidates.add(Cause.SWAPPED, token, token + 2, swapped, at(token, MistakeCosts.SWAP));
    }
  }

  private InsertedToken moved(int token, int place) {
    return new InsertedToken(text.terminal(token), text.spelling(token), text.tokens.span(place));
  }
}
