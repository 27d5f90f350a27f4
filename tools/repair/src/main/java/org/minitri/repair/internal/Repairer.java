package org.minitri.repair.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.minitri.grammar.internal.table.PredictionTable;
import org.minitri.parser.SyntaxResult;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.parser.internal.TreeParser;
import org.minitri.repair.internal.fix.FixSafety;
import org.minitri.repair.internal.language.ProgramText;
import org.minitri.repair.internal.mistakes.Mistake;
import org.minitri.repair.internal.mistakes.MistakeGrouping;
import org.minitri.repair.internal.mistakes.MistakeModel;
import org.minitri.repair.internal.search.ChosenRepair;
import org.minitri.repair.internal.search.InsertedToken;
import org.minitri.repair.internal.search.RepairSearch;
import org.minitri.repair.internal.triangle.TriangleAdvice;
import org.minitri.repair.internal.wording.RepairMessages;
import org.minitri.scanner.internal.TokenEditor;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.source.Diagnostic;

/**
 * Repairs the tokens of an erroneous program, and hands them to a parser. Each mistake gets one
 * error that names its cause. From a place that cannot be repaired, that parser's own recovery
 * takes over. A valid program is parsed once, and nothing more is done.
 *
 * @param table that of the parser's language, on which repairs are tried
 */
public record Repairer(TreeParser parser, PredictionTable table) implements TreeParser {
  public static Repairer of(LoadedLanguage language) {
    return new Repairer(language.parser(), language.definition().table());
  }

  @Override
  public SyntaxResult parse(TokenSequence tokens) {
    return repair(tokens, parser.parse(tokens));
  }

  /** Does as {@link #parse}, given what the parser makes of the tokens as they are. */
  public SyntaxResult repair(TokenSequence tokens, SyntaxResult plain) {
    if (!needsRepair(tokens, plain)) {
      return plain;
    }
    ProgramText text = new ProgramText(tokens, table, TriangleAdvice.ADVICE);
    List<ChosenRepair> repairs = search(text);
    if (repairs.isEmpty()) {
      return plain;
    }
    SyntaxResult repaired = parser.parse(apply(tokens, repairs));
    List<Mistake> mistakes = MistakeGrouping.of(text, repairs);
    List<Diagnostic> remaining = outsideRewrittenText(repaired.diagnostics(), repairs);
    FixSafety safety = new FixSafety(text, mistakes, remaining);
    List<Diagnostic> diagnostics = new ArrayList<>();
    mistakes.forEach(each -> diagnostics.add(safety.grade(each, RepairMessages.of(text, each))));
    remaining.forEach(error -> diagnostics.add(safety.grade(error)));
    diagnostics.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
    return new SyntaxResult(InventedPhrases.mark(repaired.tree(), table), diagnostics);
  }

  /** Returns the tokens that the parser is handed. An invented name or number has no spelling. */
  public TokenSequence repairedTokens(TokenSequence tokens) {
    return needsRepair(tokens, parser.parse(tokens))
        ? apply(tokens, search(new ProgramText(tokens, table, TriangleAdvice.ADVICE)))
        : tokens;
  }

  /** Tells whether the parser found an error, other than that the text is empty or too deep. */
  public static boolean needsRepair(TokenSequence tokens, SyntaxResult plain) {
    return plain.diagnostics().size() > tokens.diagnostics().size()
        && tokens.size() > 1
        && plain.diagnostics().stream().noneMatch(error -> error.code().equals("nesting-too-deep"));
  }

  private List<ChosenRepair> search(ProgramText text) {
    return RepairSearch.repairs(table, text.tokens, new MistakeModel(text));
  }

  private static TokenSequence apply(TokenSequence tokens, List<ChosenRepair> repairs) {
    TokenEditor editor = tokens.editor();
    int kept = 0;
    for (ChosenRepair chosen : repairs) {
      editor.keep(kept, chosen.repair().from());
      for (InsertedToken token : chosen.repair().inserted()) {
        editor.add(token.terminal(), token.spelling(), token.span());
      }
      kept = chosen.repair().to();
    }
    return editor.keep(kept, tokens.size()).finish();
  }

  /** A pasted character is no mistake of its own in a string, or in text that is passed over. */
  private static List<Diagnostic> outsideRewrittenText(
      List<Diagnostic> diagnostics, List<ChosenRepair> repairs) {
    BitSet rewritten = new BitSet();
    repairs.stream()
        .map(ChosenRepair::repair)
        .filter(repair -> repair.advice() != null || repair.givesUpText())
        .forEach(repair -> rewritten.set(repair.span().start(), repair.span().end()));
    return diagnostics.stream()
        .filter(
            error ->
                !rewritten.get(error.span().start()) || !error.code().equals("pasted-character"))
        .toList();
  }
}
