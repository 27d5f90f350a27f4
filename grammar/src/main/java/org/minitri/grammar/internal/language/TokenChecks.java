package org.minitri.grammar.internal.language;

import java.util.List;
import java.util.Map;
import org.minitri.grammar.Expression.Name;
import org.minitri.grammar.internal.inheritance.MergedGrammar;
import org.minitri.scanner.internal.CommentForm;
import org.minitri.scanner.internal.TokenType;
import org.minitri.scanner.internal.automaton.PatternVocabulary;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;

/**
 * Finds the tokens that can never win, and the new marks that take a spelling from an old token.
 */
final class TokenChecks {
  private final MergedGrammar merged;
  private final PatternVocabulary vocabulary;
  private final List<TokenDefinition> tokens;
  private final List<Diagnostic> diagnostics;

  TokenChecks(
      MergedGrammar merged,
      PatternVocabulary vocabulary,
      List<TokenDefinition> tokens,
      List<Diagnostic> diagnostics) {
    this.merged = merged;
    this.vocabulary = vocabulary;
    this.tokens = tokens;
    this.diagnostics = diagnostics;
  }

  /** Takes the uses of each keyword and mark. */
  void check(Map<String, List<Name>> quoted) {
    for (int terminal = 0; terminal < vocabulary.illegal(); terminal++) {
      TokenType type = vocabulary.type(terminal);
      if (!type.hasFixedSpelling()) {
        if (!vocabulary.has(terminal)) {
          patternNeverWins(tokens.get(terminal));
        }
        continue;
      }
      List<Name> uses = quoted.getOrDefault(type.symbol(), List.of());
      Span first = uses.get(0).span();
      boolean isNew = true;
      for (Name use : uses) {
        first = use.span().start() < first.start() ? use.span() : first;
        isNew &= !merged.isInherited(use.span());
      }
      if (!vocabulary.has(terminal)) {
        spellingNeverWins(type, first);
      } else if (isNew && !type.isKeyword()) {
        warnIfTaken(type, first);
      }
    }
  }

  private void patternNeverWins(TokenDefinition token) {
    String message =
        "the token "
            + token.name()
            + " can never win: whatever it matches is a blank, a comment, a keyword, a mark or an earlier token";
    diagnostics.add(
        Diagnostic.error("token-never-wins", message, token.span())
            .withHelp(
                "of two patterns that match the same text, the one that is defined first wins; to replace an inherited token, use its name"));
  }

  private void spellingNeverWins(TokenType type, Span use) {
    String why = "it starts with a blank, or another keyword is spelt the same";
    String help = "";
    for (CommentForm form : vocabulary.comments()) {
      if (type.symbol().startsWith(form.opener())) {
        why = "'" + form.opener() + "' starts a comment";
        help =
            "choose another mark; a line %comment none drops the comment forms before it, inherited ones too";
      }
    }
    diagnostics.add(
        Diagnostic.error("token-never-wins", type.description() + " can never win: " + why, use)
            .withHelp(help));
  }

  private void warnIfTaken(TokenType mark, Span use) {
    for (int terminal = 0; terminal < tokens.size(); terminal++) {
      TokenDefinition token = tokens.get(terminal);
      if (merged.isInherited(token.span()) && vocabulary.patternMatches(terminal, mark.symbol())) {
        diagnostics.add(
            Diagnostic.warning(
                    "spelling-taken",
                    mark.description() + " is now a mark, and no longer " + token.description(),
                    use)
                .withHelp(
                    "if it should still be one, add it to the rules that use "
                        + token.name()
                        + "; to be rid of this warning, define %token "
                        + token.name()
                        + " here"));
        return;
      }
    }
  }
}
