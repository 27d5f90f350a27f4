package org.minitri.scanner;

import java.util.ArrayList;
import java.util.List;
import org.minitri.scanner.internal.TokenSequence;

/** All that a scanner has found, in a form that can be compared. */
public final class TokenListing {
  private TokenListing() {}

  public static List<Object> of(TokenSequence tokens) {
    List<Object> all = new ArrayList<>(tokens.diagnostics());
    for (int i = 0; i < tokens.size(); i++) {
      all.add(List.of(tokens.type(i).symbol(), tokens.spelling(i), tokens.span(i)));
    }
    return all;
  }
}
