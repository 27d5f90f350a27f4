package org.minitri.lab.internal.suite;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A test: a program, on which a student's parser must do as ours does.
 *
 * @param origin the teacher's file that it came from, or the empty string
 * @param control a valid program that must be accepted too, so that rejecting everything earns
 *     nothing. For a valid program it is the program itself.
 * @param weight how many ordinary tests it counts for
 */
public record TestCase(String program, String origin, String control, int weight) {
  TestCase(String program, String origin, String control) {
    this(program, origin, control, 1);
  }

  static TestCase valid(String program) {
    return new TestCase(program, "", program);
  }

  /** Returns tests that are weighted so that the chosen ones carry at least two thirds. */
  static List<TestCase> favouring(Predicate<TestCase> isChosen, List<TestCase> tests) {
    Set<TestCase> chosen = tests.stream().filter(isChosen).collect(Collectors.toSet());
    int others = tests.size() - chosen.size();
    if (chosen.isEmpty() || chosen.size() >= 2 * others) {
      return tests;
    }
    return tests.stream()
        .map(
            it ->
                new TestCase(
                    it.program,
                    it.origin,
                    it.control,
                    chosen.contains(it) ? 2 * others : chosen.size()))
        .toList();
  }
}
