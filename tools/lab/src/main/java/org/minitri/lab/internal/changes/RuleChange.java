package org.minitri.lab.internal.changes;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.minitri.grammar.internal.language.TokenDefinition;
import org.minitri.lab.internal.LoadedLabLanguage;
import org.minitri.lab.internal.rules.Alternative;

/**
 * An alternative that is added, changed or removed.
 *
 * @param before its old form, with the rules that go with it; none if it is added
 * @param after its new form, with the rules that come with it; none if it is removed
 */
record RuleChange(Dialect dialect, String name, List<Alternative> before, List<Alternative> after)
    implements Change {
  private static final int LEAST_PROGRAMS = 6;

  @Override
  public Set<String> kinds() {
    return after.stream().map(Alternative::kind).collect(Collectors.toSet());
  }

  @Override
  public Set<String> tokens() {
    return Set.copyOf(Alternative.terminalsOf(after));
  }

  @Override
  public List<String> programs(int count) {
    List<String> programs = new ArrayList<>();
    programs.addAll(
        dialect.writer.using(after, Dialect.without(dialect.added, after), share(count, after)));
    programs.addAll(dialect.writer.write(before, dialect.added, share(count / 2, before)));
    for (String word : tokensOnlyIn(after, dialect.base)) {
      if (isOnlyHere(word, after, dialect.added)) {
        programs.addAll(dialect.respelt(dialect.base.symbolOf(word), List.of(word, word)));
      }
    }
    for (String word : tokensOnlyIn(before, dialect.language)) {
      if (isOnlyHere(word, before, dialect.removed)) {
        programs.addAll(dialect.respelt(dialect.language.symbolOf(word), List.of(word, word)));
      }
    }
    return programs;
  }

  private static int share(int count, List<Alternative> alternatives) {
    return Math.max(LEAST_PROGRAMS, count / Math.max(1, alternatives.size()));
  }

  private static List<String> tokensOnlyIn(
      List<Alternative> alternatives, LoadedLabLanguage other) {
    return Alternative.terminalsOf(alternatives).stream()
        .filter(symbol -> !other.hasToken(symbol))
        .toList();
  }

  private static boolean isOnlyHere(String word, List<Alternative> own, List<Alternative> all) {
    return Dialect.without(all, own).stream().noneMatch(it -> it.terminals().contains(word));
  }

  @Override
  public String description() {
    String text;
    if (after.isEmpty()) {
      text = "Remove this alternative:\n\n" + show(before);
    } else if (before.isEmpty()) {
      text = "Add this alternative:\n\n" + show(after);
    } else {
      text = "Replace this alternative:\n\n" + show(before) + "by this one:\n\n" + show(after);
    }
    List<String> fixed = new ArrayList<>(tokensOnlyIn(after, dialect.base));
    StringBuilder tokens = new StringBuilder();
    for (TokenDefinition token : dialect.language.definition().tokens()) {
      if (fixed.remove(token.name())) {
        tokens
            .append("It needs a new token, whose spelling goes into the tree:\n\n")
            .append(TokenChange.show(token));
      }
    }
    if (!fixed.isEmpty()) {
      tokens.append("New keywords and marks: ").append(Markdown.codes(fixed)).append(".\n\n");
    }
    List<String> gone = tokensOnlyIn(before, dialect.language);
    if (!gone.isEmpty()) {
      tokens.append("The scanner must no longer know ").append(Markdown.codes(gone));
      tokens.append(". Such text is scanned like any other.\n\n");
    }
    return text + tokens;
  }

  private static String show(List<Alternative> alternatives) {
    return Markdown.block(Alternative.show(alternatives));
  }
}
