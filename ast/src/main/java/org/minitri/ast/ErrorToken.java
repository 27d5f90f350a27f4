package org.minitri.ast;

/**
 * Stands, as the first of a node's {@linkplain Node#children() children}, for a name, operator or
 * array size that is missing. The node's own field is then the empty string.
 */
public record ErrorToken(long packedSpan) implements Node {
  @Override
  public boolean isError() {
    return true;
  }
}
