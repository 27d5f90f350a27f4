package org.minitri.lab.internal.changes;

import java.util.ArrayList;
import java.util.List;
import org.minitri.grammar.internal.language.TokenDefinition;

/** An inherited token that has another pattern. */
record TokenChange(Dialect dialect, TokenDefinition before, TokenDefinition after)
    implements Change {
  private static final int TRIES_FOR_A_SPELLING = 20;

  static List<TokenChange> allIn(Dialect dialect) {
    List<TokenChange> changes = new ArrayList<>();
    for (TokenDefinition after : dialect.language.definition().tokens()) {
      for (TokenDefinition before : dialect.base.definition().tokens()) {
        if (before.name().equals(after.name()) && !before.pattern().equals(after.pattern())) {
          changes.add(new TokenChange(dialect, before, after));
        }
      }
    }
    return changes;
  }

  static String show(TokenDefinition token) {
    return Markdown.block(token.name() + " = /" + token.pattern() + "/");
  }

  @Override
  public String name() {
    return "token " + after.name();
  }

  @Override
  public String description() {
    return "Replace this token's pattern:\n\n" + show(before) + "by this one:\n\n" + show(after);
  }

  @Override
  public List<String> programs(int count) {
    List<String> all =
        dialect.writer.spellings().disputed(after.name(), TRIES_FOR_A_SPELLING * count);
    return dialect.respelt(after.name(), Dialect.spread(all, count));
  }
}
