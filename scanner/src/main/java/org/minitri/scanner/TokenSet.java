package org.minitri.scanner;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** An immutable set of token kinds, with one bit for each kind's ordinal. */
public record TokenSet(long bits) implements Iterable<TokenKind> {
  public static final TokenSet EMPTY = new TokenSet(0);

  public static TokenSet of(TokenKind... kinds) {
    return EMPTY.with(kinds);
  }

  public TokenSet with(TokenKind... kinds) {
    long more = bits;
    for (TokenKind kind : kinds) {
      more |= 1L << kind.ordinal();
    }
    return new TokenSet(more);
  }

  public TokenSet union(TokenSet other) {
    return new TokenSet(bits | other.bits);
  }

  public TokenSet minus(TokenSet other) {
    return new TokenSet(bits & ~other.bits);
  }

  public boolean contains(TokenKind kind) {
    return (bits >>> kind.ordinal() & 1) != 0;
  }

  public boolean isEmpty() {
    return bits == 0;
  }

  @Override
  public Iterator<TokenKind> iterator() {
    return toList().iterator();
  }

  /** Returns the kinds in the order of their declaration. */
  public List<TokenKind> toList() {
    List<TokenKind> kinds = new ArrayList<>();
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      kinds.add(Tokens.KINDS[Long.numberOfTrailingZeros(rest)]);
    }
    return kinds;
  }

  @Override
  public String toString() {
    return toList().toString();
  }
}
