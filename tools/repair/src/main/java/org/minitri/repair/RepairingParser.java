package org.minitri.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.parser.generated.TableParser;
import org.minitri.scanner.Tokens;
import org.minitri.source.Diagnostic;

/**
 * Mends the tokens of an erroneous program, and hands them to another parser. Each mistake gets one
 * error that names its cause. From a place that cannot be mended, that parser's own recovery takes
 * over. A valid program is parsed once, and nothing more is done.
 */
public final class RepairingParser implements Parser {
  private final Parser parser;

  public RepairingParser(Parser parser) {
    this.parser = parser;
  }

  @Override
  public ParseResult parse(Tokens tokens) {
    ParseResult plain = parser.parse(tokens);
    if (plain.diagnostics().size() == tokens.diagnostics().size() || !isMendable(tokens, plain)) {
      return plain;
    }
    if (MisnamedTriangleFile.isMeantAsTriangle(tokens)) {
      return new ParseResult(plain.program(), plain.errors().subList(0, 1));
    }
    ProgramText text = new ProgramText(tokens);
    List<Repair> repairs = RepairSearch.repairs(text);
    if (repairs.isEmpty()) {
      return plain;
    }
    ParseResult mended = parser.parse(apply(tokens, repairs));
    List<Diagnostic> diagnostics = new ArrayList<>(Mistake.errors(text, repairs));
    BitSet rewritten = new BitSet();
    repairs.stream()
        .filter(repair -> repair.cause() == Repair.Cause.HABIT)
        .forEach(repair -> rewritten.set(repair.span().start(), repair.span().end()));
    mended.diagnostics().stream()
        .filter(
            error ->
                !rewritten.get(error.span().start()) || !error.code().equals("pasted-character"))
        .forEach(diagnostics::add);
    diagnostics.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
    return new ParseResult(InventedPhrases.mark(mended.program()), diagnostics);
  }

  /** Returns the tokens that the parser is handed. An invented name or number has no spelling. */
  public static Tokens repair(Tokens tokens) {
    boolean mendable =
        isMendable(tokens, new TableParser().parse(tokens))
            && !MisnamedTriangleFile.isMeantAsTriangle(tokens);
    return mendable ? apply(tokens, RepairSearch.repairs(new ProgramText(tokens))) : tokens;
  }

  private static boolean isMendable(Tokens tokens, ParseResult plain) {
    return tokens.size() > 1
        && plain.diagnostics().stream().noneMatch(error -> error.code().equals("nesting-too-deep"));
  }

  private static Tokens apply(Tokens tokens, List<Repair> repairs) {
    Tokens.Editor editor = tokens.edit();
    int kept = 0;
    for (Repair repair : repairs) {
      editor.keep(kept, repair.from());
      repair.words().forEach(word -> editor.add(word.kind(), word.spelling(), word.span()));
      kept = repair.to();
    }
    return editor.keep(kept, tokens.size()).finish();
  }
}
