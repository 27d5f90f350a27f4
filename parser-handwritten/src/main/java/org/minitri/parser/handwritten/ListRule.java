package org.minitri.parser.handwritten;

import org.minitri.scanner.TokenKind;
import org.minitri.scanner.TokenSet;

/**
 * What recovery must know of a rule of the form {@code item (separator item)*}.
 *
 * @param first the tokens that an item can start with
 * @param synch the tokens at which the list is given up
 */
public record ListRule(TokenKind separator, TokenSet first, TokenSet synch) {}
