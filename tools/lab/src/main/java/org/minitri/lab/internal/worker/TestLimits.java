package org.minitri.lab.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The allowance of one test. The grader adds calls of this class to a student's compiled code,
 * which is why its state is static. A breach is noted as well as thrown, so that catching it is of
 * no use.
 */
public final class TestLimits {
  /** Turns of a loop, and also bytes of output. A parser needs a few for each token. */
  private static final long ALLOWANCE = 100_000;

  private static final long ALLOWANCE_PER_CHARACTER = 1000;

  private static long turnsLeft;
  private static long bytesLeft;
  private static String breach = "";

  private TestLimits() {}

  static void startTest(int length) {
    turnsLeft = ALLOWANCE + ALLOWANCE_PER_CHARACTER * length;
    bytesLeft = turnsLeft;
    breach = "";
  }

  /** Returns how the test broke a limit, or the empty string. */
  static String breach() {
    return breach;
  }

  /** Is called at each turn of each loop. */
  public static void turn() {
    if (--turnsLeft < 0) {
      throw stop("an endless loop");
    }
  }

  /** Is called in place of {@link System#exit}. */
  @SuppressWarnings("DoNotCallSuggester")
  public static void exit(int status) {
    throw stop("a call of System.exit(" + status + ")");
  }

  /** Returns a stream that counts what is printed, and keeps none of it. */
  static PrintStream output() {
    return new PrintStream(
        new OutputStream() {
          @Override
          public void write(int b) {
            printed(1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            printed(length);
          }
        },
        false,
        UTF_8);
  }

  private static void printed(int bytes) {
    bytesLeft -= bytes;
    if (bytesLeft < 0) {
      throw stop("a flood of printing");
    }
  }

  private static Error stop(String reason) {
    Error stop = new AssertionError(reason);
    if (breach.isEmpty()) {
      breach = reason + ThrowableText.place(stop);
    }
    return stop;
  }
}
