package org.minitri.repair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.minitri.repair.Repair.Cause;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.TokenSet;
import org.minitri.source.Span;

/** Proposes every small edit that the grammar allows, at an error and a few tokens before it. */
final class TokenRepairs {
  private static final int BACK = 6;

  /** A misspelt keyword can pass for a call, with any number of tokens in its parentheses. */
  private static final int BACK_FOR_SPELLING = 60;

  private static final int LONGEST_COMPLETION = 6;

  private final ErrorSite site;
  private final ProgramText text;

  private TokenRepairs(ErrorSite site) {
    this.site = site;
    this.text = site.text;
  }

  static void propose(ErrorSite site) {
    TokenRepairs repairs = new TokenRepairs(site);
    for (int token = site.error; token >= site.back(BACK_FOR_SPELLING); token--) {
      repairs.spellings(token);
    }
    for (int token = site.error; token >= site.back(BACK); token--) {
      repairs.insertions(token);
      if (token < site.text.last()) {
        repairs.changes(token);
      }
    }
    repairs.completions();
    repairs.wholeLine();
  }

  /** The nearer to the error, the likelier. */
  private int at(int token, int cost) {
    return cost + site.error - token;
  }

  private void spellings(int token) {
    if (text.kind(token) != TokenKind.IDENTIFIER) {
      return;
    }
    for (TokenKind kind : site.stackAt(token).expected()) {
      int cost =
          kind.isKeyword()
              ? MistakeCosts.ofMisspelling(text.spelling(token), kind.symbol())
              : MistakeCosts.REPLACEMENT;
      if (cost < MistakeCosts.REPLACEMENT) {
        replace(Cause.MISSPELT, token, InsertedToken.of(kind, text.tokens.span(token)), cost);
      }
    }
  }

  private void insertions(int token) {
    ParseStack stack = site.stackAt(token);
    for (TokenKind kind : insertable(stack)) {
      int cost =
          at(token, MistakeCosts.ofInserting(kind, text, token) + misfit(kind, stack, token));
      site.proposeInsertion(token, List.of(kind), cost);
      if (token == site.error) {
        for (TokenKind second : insertable(requireNonNull(stack.after(kind, ~token)))) {
          site.proposeInsertion(
              token,
              List.of(kind, second),
              MistakeCosts.ofInsertingBoth(kind, second, text, token)
                  + (second == TokenKind.SEMICOLON ? 0 : misfit(kind, stack, token))
                  + misfit(second, requireNonNull(stack.after(kind, ~token)), token));
        }
      }
    }
  }

  private int misfit(TokenKind kind, ParseStack stack, int token) {
    boolean fits =
        kind == TokenKind.BEGIN
            ? fitsBegin(token)
            : kind != TokenKind.ELSE || fitsElse(stack, token);
    return fits ? 0 : MistakeCosts.AGAINST_INDENTATION;
  }

  /** A block does not go on in a line that is indented less than its first. */
  private boolean fitsBegin(int token) {
    int next = site.error + 1;
    return text.kind(site.error) != TokenKind.SEMICOLON
        || text.kind(next) == TokenKind.END
        || text.indent(next) >= text.indent(token);
  }

  /** An {@code else} does not belong before a line that is indented no more than its {@code if}. */
  private boolean fitsElse(ParseStack stack, int token) {
    boolean outside =
        text.startsLine(token) && text.indent(token) <= text.indent(stack.required().opener());
    boolean startsCommand =
        text.kind(token) == TokenKind.IDENTIFIER
            || (text.kind(token).isKeyword()
                && text.kind(token) != TokenKind.END
                && text.kind(token) != TokenKind.IN);
    return !outside || !startsCommand || text.kind(token) == TokenKind.IF;
  }

  /** Where a name can stand, it stands for any missing value. */
  private static TokenSet insertable(ParseStack stack) {
    TokenSet expected =
        stack.expected().minus(TokenSet.of(TokenKind.END_OF_TEXT, TokenKind.CHARACTER_LITERAL));
    return expected.contains(TokenKind.IDENTIFIER)
        ? expected.minus(TokenSet.of(TokenKind.INTEGER_LITERAL))
        : expected;
  }

  private void changes(int token) {
    site.propose(
        Cause.EXTRA,
        token,
        token + 1,
        List.of(),
        at(token, MistakeCosts.ofDeleting(text, token, site.error)));
    Span span = text.tokens.span(token);
    String written = text.spelling(token);
    for (TokenKind kind : insertable(site.stackAt(token))) {
      if (kind == TokenKind.IDENTIFIER && text.kind(token).isKeyword()) {
        replace(
            Cause.KEYWORD_AS_NAME,
            token,
            new InsertedToken(kind, written, span),
            at(token, MistakeCosts.ofKeywordAsName(text, token)));
      } else if (kind == TokenKind.OPERATOR && text.kind(token) == TokenKind.BECOMES) {
        replace(
            Cause.WRONG,
            token,
            new InsertedToken(kind, "=", span),
            at(token, MistakeCosts.FAMILIAR - BACK));
      } else if (kind != text.kind(token)) {

        int cost =
            kind.hasFixedSpelling() && !looksWrong(kind, token)
                ? MistakeCosts.ofReplacing(written, kind.symbol())
                : MistakeCosts.REPLACEMENT + 5;
        replace(Cause.WRONG, token, InsertedToken.of(kind, span), at(token, cost));
      }
    }
    if (token + 1 < text.last()) {
      InsertedToken second =
          new InsertedToken(text.kind(token + 1), text.spelling(token + 1), span);
      InsertedToken first =
          new InsertedToken(text.kind(token), written, text.tokens.span(token + 1));
      site.propose(
          Cause.SWAPPED, token, token + 2, List.of(second, first), at(token, MistakeCosts.SWAP));
    }
  }

  /** Tells whether nobody would have meant a mark there, easily confused though it is. */
  private boolean looksWrong(TokenKind mark, int token) {
    return switch (mark) {
      case DOT -> text.tokens.end(token) < text.tokens.start(token + 1);
      case COMMA -> site.stackAt(token).required().isOwedByRepair();
      // Types have capitals, so this is a list of names.
      case COLON ->
          text.kind(token) == TokenKind.COMMA
              && text.kind(token + 1) == TokenKind.IDENTIFIER
              && Character.isLowerCase(text.spelling(token + 1).charAt(0));
      default -> false;
    };
  }

  private void replace(Cause cause, int token, InsertedToken word, int cost) {
    site.propose(cause, token, token + 1, List.of(word), cost);
  }

  /** Proposes finishing what is open, one required symbol after another, in the shortest way. */
  private void completions() {
    List<TokenKind> kinds = new ArrayList<>();
    ParseStack rest = site.stackAt(site.error).required();
    int cost =
        Math.min(
            MistakeCosts.INVENTION,
            MistakeCosts.ofInserting(rest.shortest().get(0), text, site.error));
    if (!rest.isAtTerminal()) {
      cost = MistakeCosts.INVENTION + 5;
    }
    for (int symbols = 1; !rest.isAt(TokenKind.END_OF_TEXT); symbols++) {
      kinds.addAll(rest.shortest());
      int misfit = misfit(kinds.get(kinds.size() - 1), rest, site.error);
      rest = rest.rest().required();
      // However much is open where a file breaks off, that is one mistake.
      if (symbols <= LONGEST_COMPLETION || rest.isAt(TokenKind.END_OF_TEXT)) {
        site.proposeInsertion(site.error, kinds, cost + misfit);
        site.proposeInsertion(
            site.error,
            Stream.concat(kinds.stream(), Stream.of(TokenKind.SEMICOLON)).toList(),
            cost + MistakeCosts.FURTHER_TOKEN);
        cost += MistakeCosts.FURTHER_TOKEN;
      }
      if (symbols == LONGEST_COMPLETION && site.error < text.last()) {
        return;
      }
    }
  }

  /**
   * Proposes giving up the error's line, with an error node in its place if one can stand there.
   */
  private void wholeLine() {
    int from = text.firstOnLine(site.error, site.first);
    int to = site.error + 1;
    while (to < text.last() && !text.startsLine(to) && to - from < BACK_FOR_SPELLING) {
      to++;
    }
    if (site.error == text.last() || !text.startsLine(from) || !text.startsLine(to)) {
      return;
    }
    List<TokenKind> phrase = standIn(site.stackAt(from));
    int beforeSeparator =
        text.kind(to - 1) == TokenKind.SEMICOLON && to - 1 > site.error ? to - 1 : to;
    giveUp(from, beforeSeparator, phrase);
    giveUp(from, to, Stream.concat(phrase.stream(), Stream.of(TokenKind.SEMICOLON)).toList());
    giveUp(from, to, List.of());
  }

  private static List<TokenKind> standIn(ParseStack stack) {
    if (stack.expected().contains(TokenKind.BEGIN)) {
      return List.of(TokenKind.IDENTIFIER, TokenKind.BECOMES, TokenKind.IDENTIFIER);
    }
    return stack.required().isAtTerminal() ? List.of() : stack.required().shortest();
  }

  private void giveUp(int from, int to, List<TokenKind> standIn) {
    List<InsertedToken> words =
        standIn.stream().map(kind -> InsertedToken.of(kind, site.gapBefore(from))).toList();
    site.propose(Cause.UNREADABLE, from, to, words, MistakeCosts.UNREADABLE_LINE);
  }
}
