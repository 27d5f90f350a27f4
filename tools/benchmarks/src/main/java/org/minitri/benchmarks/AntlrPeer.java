package org.minitri.benchmarks;

import java.util.List;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.LexerInterpreter;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.minitri.benchmarks.antlr.TriangleLexer;
import org.minitri.benchmarks.antlr.TriangleParser;

/** Runs the ANTLR parser in its fastest way: SLL prediction, and no error recovery. */
final class AntlrPeer {
  private AntlrPeer() {}

  /** Returns ANTLR's own parse tree, or throws at the first syntax error. */
  static ParserRuleContext parse(String text) {
    var lexer = new TriangleLexer(CharStreams.fromString(text));
    var parser = new TriangleParser(new CommonTokenStream(lexer));
    makeFast(parser);
    return parser.program();
  }

  private static void makeFast(Parser parser) {
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    parser.setErrorHandler(new BailErrorStrategy());
    parser.removeErrorListeners();
  }

  /** What runs a grammar that ANTLR loads at run time. It is kept, so that its caches stay warm. */
  static final class Interpreter {
    private final TriangleLexer compiled = new TriangleLexer(CharStreams.fromString(""));
    private final LexerInterpreter lexer =
        new LexerInterpreter(
            "Triangle",
            compiled.getVocabulary(),
            List.of(compiled.getRuleNames()),
            List.of(compiled.getChannelNames()),
            List.of(compiled.getModeNames()),
            compiled.getATN(),
            CharStreams.fromString(""));
    private final ParserInterpreter parser =
        new ParserInterpreter(
            "Triangle",
            TriangleParser.VOCABULARY,
            List.of(TriangleParser.ruleNames),
            TriangleParser._ATN,
            new CommonTokenStream(lexer));

    Interpreter() {
      makeFast(parser);
    }

    ParserRuleContext parse(String text) {
      lexer.setInputStream(CharStreams.fromString(text));
      parser.setTokenStream(new CommonTokenStream(lexer));
      return parser.parse(TriangleParser.RULE_program);
    }
  }
}
