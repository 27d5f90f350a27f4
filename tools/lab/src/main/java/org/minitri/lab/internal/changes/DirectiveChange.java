package org.minitri.lab.internal.changes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.lab.internal.rules.Alternative;

/** Directives of the dialect that give inherited alternatives another reading or another tree. */
record DirectiveChange(Dialect dialect, List<WrittenDirective> lines) implements Change {
  static Optional<DirectiveChange> in(Dialect dialect) {
    Set<String> inherited = new HashSet<>();
    for (Alternative alternative : Dialect.without(dialect.writer.rules().all(), dialect.added)) {
      inherited.add(alternative.rule());
      inherited.addAll(alternative.labels());
    }
    List<WrittenDirective> lines = new ArrayList<>(TreeDirectives.of(dialect.language));
    lines.removeIf(
        line ->
            dialect.language.definition().merged().isInherited(line.span())
                || line.words().stream().map(Lexeme::text).noneMatch(inherited::contains));
    return lines.isEmpty() ? Optional.empty() : Optional.of(new DirectiveChange(dialect, lines));
  }

  @Override
  public String name() {
    return lines.stream()
        .map(line -> "%" + line.name())
        .distinct()
        .collect(Collectors.joining(" and "));
  }

  @Override
  public String description() {
    return "This is new for rules that you have already:\n\n" + TreeDirectives.explain(lines);
  }

  @Override
  public List<String> programs(int count) {
    return dialect.inheritedPrograms();
  }
}
