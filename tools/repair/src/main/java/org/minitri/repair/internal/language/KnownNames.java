package org.minitri.repair.internal.language;

import java.util.HashSet;
import java.util.Set;
import org.minitri.scanner.internal.TokenSequence;

/** What a program shows of its own words, wherever they stand in it. */
public final class KnownNames {
  private final Advice advice;
  private final Set<String> declared = new HashSet<>();
  private final Set<String> assigned = new HashSet<>();
  private final Set<String> called = new HashSet<>();
  private final Set<String> types = new HashSet<>();

  KnownNames(TokenSequence tokens, TokenRoles roles, Advice advice) {
    this.advice = advice;
    for (int i = 0; i < tokens.size() - 1; i++) {
      int before = tokens.terminal(i == 0 ? tokens.size() - 1 : i - 1);
      int after = tokens.terminal(i + 1);
      boolean isName = tokens.terminal(i) == roles.name();
      boolean isBound = roles.isOneOf(after, ":~=") || roles.is(after, ":=");
      if (roles.declaresName(before) && (isName || isBound)) {
        declared.add(tokens.spelling(i));
      }
      if (isName && (isBound || roles.isOneOf(after, "[."))) {
        assigned.add(tokens.spelling(i));
      }
      if (isName && roles.is(after, "(")) {
        called.add(tokens.spelling(i));
      }
      if (isName && (roles.is(before, ":") || roles.is(before, "type"))) {
        types.add(tokens.spelling(i));
      }
    }
  }

  /** Tells whether a word, even a keyword, stands somewhere as the name in a declaration. */
  public boolean isDeclared(String word) {
    return declared.contains(word);
  }

  /** Tells whether a word is declared, or used as only a variable can be. */
  public boolean isDeclaredOrAssigned(String word) {
    return declared.contains(word) || assigned.contains(word);
  }

  public boolean isStandardProcedure(String word) {
    return advice.procedures().contains(word);
  }

  public boolean isCalled(String word) {
    return called.contains(word) || isStandardProcedure(word);
  }

  public boolean isType(String word) {
    return types.contains(word) || advice.types().contains(word);
  }
}
