package org.minitri.grammar.internal.wording;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Finds the name that a misspelt one may have been meant for. */
public final class NearestName {
  private NearestName() {}

  /** Case does not count, and a longer name may have more mistakes. Of equals, the first wins. */
  public static Optional<String> among(Collection<String> names, String misspelt) {
    String wanted = misspelt.toLowerCase(Locale.ROOT);
    String nearest = null;
    int allowed = Math.min(2, misspelt.length() / 4);
    for (String name : names) {
      int distance =
          allowed < 0
              ? -1
              : new DamerauLevenshteinDistance(allowed)
                  .apply(wanted, name.toLowerCase(Locale.ROOT));
      if (distance >= 0) {
        nearest = name;
        allowed = distance - 1;
      }
    }
    return Optional.ofNullable(nearest);
  }
}
