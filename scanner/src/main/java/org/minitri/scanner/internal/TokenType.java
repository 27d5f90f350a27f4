package org.minitri.scanner.internal;

/**
 * What is known of one kind of token.
 *
 * @param symbol its name in a grammar: the spelling of a keyword or a mark, else like Identifier
 * @param description its name in a message, such as {@code 'then'} or {@code a name}
 * @param hasFixedSpelling whether it is a keyword or a mark, which leaves nothing in the tree
 */
public record TokenType(String symbol, String description, boolean hasFixedSpelling) {
  public boolean isKeyword() {
    return hasFixedSpelling && Character.isLetter(symbol.codePointAt(0));
  }
}
