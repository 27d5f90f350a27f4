package org.minitri.parser;

import org.minitri.scanner.TokenSet;

/**
 * A rule that has a name in messages and an error node in trees.
 *
 * @param name what a message calls it, such as "an expression"
 * @param first the tokens that it can start with
 * @param synch the tokens at which recovery gives it up
 */
public record Phrase(String name, TokenSet first, TokenSet synch) {}
