package org.minitri.repair.internal.triangle;

import java.util.stream.IntStream;
import org.minitri.parser.generated.TableParser;
import org.minitri.scanner.Language;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.Tokens;

/** Tells whether tokens that fail as Mini-Triangle come from a Triangle program. */
public final class MisnamedTriangleFile {
  private MisnamedTriangleFile() {}

  /** An empty file is valid Triangle too, but nobody means it so. */
  public static boolean isValidOnlyAsTriangle(Tokens tokens) {
    return tokens.language() != Language.TRIANGLE
        && tokens.size() > 1
        && !new TableParser().parse(tokens.source(), Language.TRIANGLE).hasErrors();
  }

  /** A program that is valid Triangle and uses its tokens has no mistake to repair. */
  public static boolean isMeantAsTriangle(Tokens tokens) {
    if (!isValidOnlyAsTriangle(tokens)) {
      return false;
    }
    Tokens triangle = Scanner.scan(tokens.source(), Language.TRIANGLE);
    return IntStream.range(0, triangle.size())
        .anyMatch(i -> !triangle.kind(i).isIn(tokens.language()));
  }
}
