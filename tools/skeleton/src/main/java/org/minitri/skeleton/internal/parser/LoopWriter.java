package org.minitri.skeleton.internal.parser;

import java.util.List;
import org.minitri.grammar.Nonterminal;
import org.minitri.skeleton.internal.rules.Step;
import org.minitri.skeleton.internal.rules.Step.Loop;
import org.minitri.skeleton.internal.rules.Step.Repeat;
import org.minitri.skeleton.internal.scanner.TokenNames;
import org.minitri.skeleton.internal.text.JavaText;

/** Writes a loop around its body. One that knows its closers recovers from errors. */
final class LoopWriter {
  private final TokenNames tokens;
  private final SetConstants constants;
  private final Closers lists;

  LoopWriter(TokenNames tokens, SetConstants constants, Closers lists) {
    this.tokens = tokens;
    this.constants = constants;
    this.lists = lists;
  }

  List<String> write(Step step, List<String> body, String closersAfter, Nonterminal rule) {
    String closers = lists.isList(step) ? closersAfter : Closers.UNKNOWN;
    return step instanceof Repeat list
        ? JavaText.block("do {", body, "} while (" + goesOn(list, closers, rule) + ");")
        : JavaText.block("while (" + goesOn((Loop) step, closers) + ") {", body, "}");
  }

  private String goesOn(Repeat list, String closers, Nonterminal rule) {
    if (list.separator().isEmpty()) {
      return goesOn(list.loop(), closers);
    }
    return closers.equals(Closers.UNKNOWN)
        ? "acceptIf(" + tokens.of(list.separator().get()) + ")"
        : "nextItem(" + constants.list(list, rule) + ", " + closers + ")";
  }

  private String goesOn(Loop loop, String closers) {
    return closers.equals(Closers.UNKNOWN)
        ? "at(" + constants.test(loop.on(), loop.body()) + ")"
        : "atItem(" + constants.set(loop.on(), loop.body()) + ", " + closers + ")";
  }
}
