package org.minitri.checker.internal.errors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Finds the name that a misspelt one may stand for. Two names are similar if, case aside, they
 * become the same when each loses at most one letter. That covers a letter too many or too few, a
 * wrong one, and two swapped. Names are filed under those shortened forms, so a search takes no
 * longer among many names than among few.
 */
final class SimilarNames {
  /** A longer name is similar only to one that differs in case. */
  private static final int LONGEST_NAME = 40;

  /** So many of the names under one form are tried, the latest first. */
  private static final int MOST_TRIED = 20;

  private final Map<String, List<String>> namesByForm = new HashMap<>();

  /** The names that wait for the first search, which most programs never make. */
  private final List<String> unfiled = new ArrayList<>();

  void add(String name) {
    unfiled.add(name);
  }

  /** Returns a similar name that is suitable. One that differs only in case comes first. */
  Optional<String> closestTo(String misspelt, Predicate<String> suitable) {
    fileNames();
    String closest = null;
    for (String form : formsOf(misspelt)) {
      List<String> names = namesByForm.getOrDefault(form, List.of());
      for (int i = names.size() - 1; i >= Math.max(0, names.size() - MOST_TRIED); i--) {
        String name = names.get(i);
        if (name.equalsIgnoreCase(misspelt) && suitable.test(name)) {
          return Optional.of(name);
        }
        if (closest == null && isMoreThanChance(form, name, misspelt) && suitable.test(name)) {
          closest = name;
        }
      }
    }
    return Optional.ofNullable(closest);
  }

  /** Short names, such as {@code i} and {@code j}, are all near one another. */
  private static boolean isMoreThanChance(String shared, String name, String misspelt) {
    return shared.length() > 2 || (shared.length() == 2 && name.charAt(0) == misspelt.charAt(0));
  }

  private void fileNames() {
    for (String name : unfiled) {
      for (String form : formsOf(name)) {
        namesByForm.computeIfAbsent(form, unseen -> new ArrayList<>(1)).add(name);
      }
    }
    unfiled.clear();
  }

  private static List<String> formsOf(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    List<String> forms = new ArrayList<>(List.of(lower));
    for (int i = 0; i < lower.length() && lower.length() <= LONGEST_NAME; i++) {
      forms.add(lower.substring(0, i) + lower.substring(i + 1));
    }
    return forms;
  }
}
