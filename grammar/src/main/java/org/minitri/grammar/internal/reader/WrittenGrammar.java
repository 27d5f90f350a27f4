package org.minitri.grammar.internal.reader;

import java.util.List;
import org.minitri.grammar.Notation;
import org.minitri.source.Source;

/**
 * A grammar as it is written, before names are resolved.
 *
 * @param source the text that the spans refer to
 */
public record WrittenGrammar(
    Source source,
    Notation notation,
    List<Definition> definitions,
    List<WrittenDirective> directives) {
  public WrittenGrammar {
    definitions = List.copyOf(definitions);
    directives = List.copyOf(directives);
  }

  /** Returns this grammar with other rules and directives. */
  public WrittenGrammar with(List<Definition> rules, List<WrittenDirective> lines) {
    return new WrittenGrammar(source, notation, rules, lines);
  }

  /** Returns the directives of one name, such as {@code token}, in source order. */
  public List<WrittenDirective> directives(String name) {
    return directives.stream().filter(directive -> directive.name().equals(name)).toList();
  }
}
