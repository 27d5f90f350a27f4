package org.minitri.repair.internal.mistakes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.minitri.repair.internal.language.ProgramText;
import org.minitri.repair.internal.language.TokenRoles;
import org.minitri.repair.internal.search.ErrorSite;
import org.minitri.repair.internal.search.ParseStack;

/** Proposes putting in what may have been left out, at an error and a few tokens before it. */
final class InsertionRepairs {
  private static final int LONGEST_COMPLETION = 6;
  private static final int LONGEST_LINE = 40;

  /** The most tokens that are tried in one place, so that a large language takes no longer. */
  private static final int MOST_TOKENS = 16;

  /** What an edit adds if it puts a phrase where its indentation says that it does not belong. */
  private static final int AGAINST_INDENTATION = 100;

  private final Candidates candidates;
  private final MistakeCosts costs;
  private final ErrorSite site;
  private final ProgramText text;
  private final TokenRoles roles;

  InsertionRepairs(Candidates candidates, MistakeCosts costs) {
    this.candidates = candidates;
    this.costs = costs;
    this.site = candidates.site;
    this.text = candidates.text;
    this.roles = text.roles;
  }

  void propose() {
    for (int token = site.error(); token >= site.back(TokenRepairs.BACK); token--) {
      ParseStack stack = site.stackAt(token);
      for (int terminal : likeliest(stack, token)) {
        int cost = costs.ofInserting(terminal, token, stack) + misfit(terminal, stack, token);
        candidates.addInsertion(token, List.of(terminal), cost + site.error() - token);
        if (token == site.error()) {
          pairs(terminal, stack, token);
        }
      }
    }
    earlierClosingBrackets();
    completions();
  }

  /** A bracket that is still open may have been meant to close anywhere on the error's line. */
  private void earlierClosingBrackets() {
    int closer = site.stackAt(site.error()).nextRequired();
    if (!roles.isCloser(closer) || roles.closesLines(closer)) {
      return;
    }
    int first = text.firstOnLine(site.back(1), site.back(LONGEST_LINE));
    for (int token = site.back(TokenRepairs.BACK) - 1; token > first; token--) {
      int cost = costs.ofInserting(closer, token, site.stackAt(token)) + TokenRepairs.BACK + 1;
      candidates.addInsertion(token, List.of(closer), cost);
    }
  }

  /** Returns the terminals worth putting in. Where a name can stand, it stands for any value. */
  static List<Integer> insertable(ParseStack stack, ProgramText text) {
    TokenRoles roles = text.roles;
    BitSet expected = stack.expected();
    expected.clear(text.tokens.vocabulary().end());
    boolean takesName = expected.get(roles.name());
    return expected.stream()
        .filter(next -> !takesName || next == roles.name() || !isLiteral(next, roles))
        .boxed()
        .toList();
  }

  private static boolean isLiteral(int terminal, TokenRoles roles) {
    return !roles.isFixed(terminal) && !roles.isOperator(terminal);
  }

  private List<Integer> likeliest(ParseStack stack, int token) {
    return insertable(stack, text).stream()
        .sorted(Comparator.comparingInt(terminal -> costs.ofInserting(terminal, token, stack)))
        .limit(MOST_TOKENS)
        .toList();
  }

  private void pairs(int first, ParseStack stack, int token) {
    ParseStack between = stack.after(first, ~token);
    if (between == null) {
      return;
    }
    for (int second : likeliest(between, token)) {
      int cost =
          costs.ofInsertingBoth(first, second, token, stack, between)
              + (roles.isSeparator(second) ? 0 : misfit(first, stack, token))
              + misfit(second, between, token);
      candidates.addInsertion(token, List.of(first, second), cost);
    }
  }

  /** Proposes finishing what is open, one required symbol after another, in the shortest way. */
  private void completions() {
    int error = site.error();
    List<Integer> terminals = new ArrayList<>();
    ParseStack rest = site.stackAt(error).required();
    int cost =
        rest.isAtTerminal()
            ? Math.min(MistakeCosts.INVENTION, costs.ofInserting(rest.nextRequired(), error, rest))
            : MistakeCosts.INVENTION + 5;
    for (int symbols = 1; !rest.isAtEnd(); symbols++) {
      terminals.addAll(rest.shortest());
      int misfit = misfit(terminals.get(terminals.size() - 1), rest, error);
      rest = rest.rest().required();
      // However much is open where a file breaks off, that is one mistake.
      if (symbols <= LONGEST_COMPLETION || rest.isAtEnd()) {
        candidates.addInsertion(error, terminals, cost + misfit);
        cost += MistakeCosts.FURTHER_TOKEN;
        for (int separator : roles.separators()) {
          candidates.addInsertion(
              error, Stream.concat(terminals.stream(), Stream.of(separator)).toList(), cost);
        }
      }
      if (symbols == LONGEST_COMPLETION && error < text.last()) {
        return;
      }
    }
  }

  private int misfit(int terminal, ParseStack stack, int token) {
    boolean fits =
        roles.opensBlock(terminal)
            ? fitsBlock(token)
            : !roles.is(terminal, "else") || fitsElse(stack, token);
    return fits ? 0 : AGAINST_INDENTATION;
  }

  /** A block does not go on in a line that is indented less than its first. */
  private boolean fitsBlock(int token) {
    int next = site.error() + 1;
    return !text.isSeparator(site.error())
        || roles.closesLines(text.terminal(next))
        || text.indent(next) >= text.indent(token);
  }

  /** An {@code else} does not belong before a line that is indented no more than its {@code if}. */
  private boolean fitsElse(ParseStack stack, int token) {
    boolean outside =
        text.startsLine(token) && text.indent(token) <= text.indent(stack.required().opener());
    boolean startsCommand =
        (text.isName(token) || text.isKeyword(token)) && !text.endsPhrase(token);
    return !outside || !startsCommand || roles.is(text.terminal(token), "if");
  }
}
