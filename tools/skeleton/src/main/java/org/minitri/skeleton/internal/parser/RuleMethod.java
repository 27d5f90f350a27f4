package org.minitri.skeleton.internal.parser;

import java.util.List;

/**
 * A method of the generated parser.
 *
 * @param rule the name of the rule that it reads, or reads some alternatives of
 * @param production the lines of those alternatives, as they were written
 * @param kinds the kinds of node that it builds itself
 * @param code its lines, without the comment
 */
public record RuleMethod(
    String name, String rule, List<String> production, List<String> kinds, List<String> code) {}
