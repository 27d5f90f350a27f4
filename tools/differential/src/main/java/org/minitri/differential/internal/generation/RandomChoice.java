package org.minitri.differential.internal.generation;

import java.util.List;
import java.util.SplittableRandom;

/** Chooses among equally likely things. */
final class RandomChoice {
  private RandomChoice() {}

  static <T> T pick(List<T> choices, SplittableRandom random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
