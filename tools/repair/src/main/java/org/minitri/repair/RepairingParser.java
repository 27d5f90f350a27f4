package org.minitri.repair;

import org.minitri.ast.Program;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.parser.SyntaxResult;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.parser.generated.TableParser;
import org.minitri.parser.generated.internal.TableLanguage;
import org.minitri.parser.internal.TreeParser;
import org.minitri.repair.internal.Repairer;
import org.minitri.repair.internal.triangle.MisnamedTriangleFile;
import org.minitri.scanner.Tokens;
import org.minitri.source.Source;

/**
 * Repairs the tokens of an erroneous program, and hands them to another parser. Each mistake gets
 * one error that names its cause. From a place that cannot be repaired, that parser's own recovery
 * takes over. A valid program is parsed once, and nothing more is done.
 */
public final class RepairingParser implements Parser {
  private final TreeParser parser;

  public RepairingParser(Parser parser) {
    this.parser = TreeParser.of(parser);
  }

  @Override
  public ParseResult parse(Tokens tokens) {
    SyntaxResult result = parser.parse(tokens);
    if (Repairer.needsRepair(tokens, result)) {
      result =
          MisnamedTriangleFile.isMeantAsTriangle(tokens)
              ? new SyntaxResult(result.tree(), result.errors().subList(0, 1))
              : repairer(parser, tokens).repair(tokens, result);
    }
    return new ParseResult((Program) result.tree(), result.diagnostics());
  }

  /** Scans and parses a program in a loaded language, with the same repair. */
  public static SyntaxResult parse(LoadedLanguage language, Source program) {
    return Repairer.of(language).parse(language.definition().vocabulary().scan(program));
  }

  /** Returns the tokens that the parser is handed. An invented name or number has no spelling. */
  public static Tokens repair(Tokens tokens) {
    return MisnamedTriangleFile.isMeantAsTriangle(tokens)
        ? tokens
        : (Tokens) repairer(TreeParser.of(new TableParser()), tokens).repairedTokens(tokens);
  }

  private static Repairer repairer(TreeParser parser, Tokens tokens) {
    return new Repairer(parser, TableLanguage.of(tokens.language()).table());
  }
}
