package org.minitri.repair;

import java.util.List;
import java.util.stream.Collectors;
import org.minitri.parser.generated.TableParser;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;

/** The errors that repair gives a program in a built-in language. */
final class Errors {
  private Errors() {}

  static List<Diagnostic> of(Source program) {
    return new RepairingParser(new TableParser()).parse(program).errors();
  }

  /** Returns a text such as "2:wrong-token 5:missing-end". */
  static String placesAndCodes(Source program) {
    return of(program).stream()
        .map(error -> line(program, error) + ":" + error.code())
        .collect(Collectors.joining(" "));
  }

  static int line(Source program, Diagnostic error) {
    return program.position(error.span().start()).line();
  }
}
