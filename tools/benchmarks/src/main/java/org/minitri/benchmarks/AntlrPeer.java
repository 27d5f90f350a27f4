package org.minitri.benchmarks;

import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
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
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    parser.setErrorHandler(new BailErrorStrategy());
    parser.removeErrorListeners();
    return parser.program();
  }
}
