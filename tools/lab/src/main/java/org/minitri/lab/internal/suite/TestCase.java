package org.minitri.lab.internal.suite;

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

  TestCase weighing(int newWeight) {
    return new TestCase(program, origin, control, newWeight);
  }
}
