package org.minitri.grammar.internal.language;

import org.minitri.source.Span;

/**
 * A line such as {@code %token Number = /[0-9]+/ "a number"}.
 *
 * @param pattern what stands between the slashes, in Java's syntax
 * @param description what messages call the token
 */
public record TokenDefinition(String name, String pattern, String description, Span span) {}
