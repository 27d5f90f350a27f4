package org.minitri.differential;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.minitri.differential.Difference.Kind;
import org.minitri.source.Position;

/** What a parser of your own makes of a program: its text dump, or its first error. */
public final class Answer {
  /** The ways in which a parser gives no answer at all; otherwise null. */
  final @Nullable Kind failure;

  final boolean accepts;

  /** Null if it is not to be compared. */
  final @Nullable String dump;

  final @Nullable Position firstError;

  /** The answer in a line. */
  final String verdict;

  /** All that the parser gave, for a person to read. */
  final String details;

  Answer(
      @Nullable Kind failure,
      boolean accepts,
      @Nullable String dump,
      @Nullable Position firstError,
      String verdict,
      String details) {
    this.failure = failure;
    this.accepts = accepts;
    this.dump = dump;
    this.firstError = firstError;
    this.verdict = verdict;
    this.details = details;
  }

  /** The program is valid, and has this text dump. */
  public static Answer accepted(String dump) {
    return new Answer(null, true, dump, null, Comparison.ACCEPTS, dump);
  }

  /**
   * The program's first error is at the token that starts here. Both numbers count from 1, and the
   * column counts code points. For the end of the text, any place after the last token will do.
   */
  public static Answer rejected(int line, int column, String message) {
    Position place = new Position(line, column);
    String verdict = Comparison.REJECTS + place + ": " + message;
    return new Answer(null, false, null, place, verdict, verdict);
  }

  /** Asks a parser in this JVM, which may throw. */
  static Answer of(Function<String, Answer> parser, String program) {
    try {
      return requireNonNull(parser.apply(program), "the answer is null");
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      return failed(Kind.CRASH, ResultText.ofThrow(e), "");
    }
  }

  static Answer failed(Kind failure, String verdict, String details) {
    return new Answer(failure, false, null, null, verdict, verdict + "\n" + details);
  }

  @Override
  public String toString() {
    return verdict;
  }
}
