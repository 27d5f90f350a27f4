package org.minitri.differential;

/**
 * A program that shows a fault.
 *
 * @param number which case of the seed's series showed it first, counting from 1
 * @param program that case, shrunk
 * @param results the two parsers' results for the shrunk program, side by side
 */
public record Finding(int number, String program, Difference difference, String results) {
  @Override
  public String toString() {
    return "case " + number + ": " + difference + "\n\n" + program + "\n\n" + results;
  }
}
