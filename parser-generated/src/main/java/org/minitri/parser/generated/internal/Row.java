package org.minitri.parser.generated.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minitri.parser.Phrase;
import org.minitri.scanner.TokenKind;
import org.minitri.scanner.TokenSet;

/** One nonterminal's row of the LL(1) table. Generated code fills it in with chained calls. */
public final class Row {
  private final String name;

  /** For each terminal, the right-hand side to expand by, or null. */
  private final int[] @Nullable [] cells = new int[Symbols.NONTERMINAL][];

  private long first;
  private boolean nullable;
  private int @Nullable [] fallback;
  private TokenSet synch = TokenSet.EMPTY;
  private boolean opensFrame;
  private int errorLabel;
  private String phraseName = "";
  private @Nullable TokenSet itemFirst;
  private List<TokenKind> shortest = List.of();

  Row(String name, TokenSet first) {
    this.name = name;
    this.first = first.bits();
  }

  /** Enters a production under each terminal of its lookahead set. */
  Row on(TokenSet lookahead, int... rightHandSide) {
    for (TokenKind kind : lookahead) {
      cells[kind.ordinal()] = rightHandSide;
    }
    return this;
  }

  /** Enters the production that can derive ε, or the only one. It also serves every empty cell. */
  Row onOrByDefault(TokenSet lookahead, int... rightHandSide) {
    fallback = rightHandSide;
    return on(lookahead, rightHandSide);
  }

  Row nullable() {
    nullable = true;
    return this;
  }

  /** Enters the synch entries. */
  Row synchOn(TokenSet synch) {
    this.synch = synch;
    return this;
  }

  /** Makes the rule's labels build from what it reads, rather than from its user's frame. */
  Row framed() {
    opensFrame = true;
    return this;
  }

  /** Makes the rule a phrase, with its name in messages and the label of its error node. */
  Row phrase(String name, int errorLabel) {
    this.errorLabel = errorLabel;
    return framed().called(name);
  }

  /** Gives messages a name for the rule's FIRST set. */
  Row called(String name) {
    phraseName = name;
    return this;
  }

  /** Marks the rule as the {@code (separator item)*} of a list, and gives FIRST of the item. */
  Row listOf(TokenSet itemFirst) {
    this.itemFirst = itemFirst;
    return this;
  }

  /** Gives the shortest string of terminals that the rule derives, for repair to insert. */
  Row shortest(TokenKind... terminals) {
    shortest = List.of(terminals);
    return this;
  }

  public List<TokenKind> shortest() {
    return shortest;
  }

  public String name() {
    return name;
  }

  /** Returns FIRST as a bit set. */
  public long first() {
    return first;
  }

  public boolean isNullable() {
    return nullable;
  }

  /** Returns the right-hand side for a terminal in FIRST. */
  public int[] cell(int terminal) {
    return requireNonNull(cells[terminal]);
  }

  /** Returns the right-hand side for a terminal outside FIRST, if there is one. */
  public int @Nullable [] fallback() {
    return fallback;
  }

  public TokenSet synch() {
    return synch;
  }

  public boolean opensFrame() {
    return opensFrame;
  }

  public boolean isPhrase() {
    return errorLabel != 0;
  }

  public int errorLabel() {
    return errorLabel;
  }

  /** Returns what messages call this rule's first tokens, if they have a name. */
  public @Nullable Phrase asPhrase() {
    return phraseName.isEmpty() ? null : new Phrase(phraseName, new TokenSet(first), synch);
  }

  public boolean isNamedInMessages() {
    return !phraseName.isEmpty();
  }

  /** Returns FIRST of the item if this is the tail of a list, and otherwise null. */
  public @Nullable TokenSet itemFirst() {
    return itemFirst;
  }
}
