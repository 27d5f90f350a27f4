package org.minitri.grammar;

import java.util.List;
import org.minitri.source.Span;

/** A line such as {@code %synch Command "if"}. The name has no {@code %}, and no quotes remain. */
public record Directive(String name, List<String> args, Span span) {
  public Directive {
    args = List.copyOf(args);
  }
}
