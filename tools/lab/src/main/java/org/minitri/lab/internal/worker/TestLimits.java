package org.minitri.lab.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The allowance of one test, and what it has done. The grader adds calls of this class to a
 * student's compiled code, which is why its state is static. A breach is noted as well as thrown,
 * so that catching it is of no use.
 */
public final class TestLimits {
  /** Turns of a loop, and also bytes of output. A parser needs a few for each token. */
  private static final long ALLOWANCE = 100_000;

  private static final long ALLOWANCE_PER_CHARACTER = 1000;

  private static final long MOST_STACK_BYTES = 8 << 20;

  private static final ByteArrayOutputStream OUT = new ByteArrayOutputStream();
  private static final ByteArrayOutputStream ERR = new ByteArrayOutputStream();
  private static final Set<String> STAND_INS = new LinkedHashSet<>();

  private static long turnsLeft;
  private static long bytesLeft;
  private static String breach = "";
  private static boolean mayExit;
  private static OptionalInt exitStatus = OptionalInt.empty();

  private TestLimits() {}

  /** Starts afresh, and takes over standard output and standard error. */
  static void startTest(int length) {
    turnsLeft = ALLOWANCE + ALLOWANCE_PER_CHARACTER * length;
    bytesLeft = turnsLeft;
    breach = "";
    mayExit = false;
    exitStatus = OptionalInt.empty();
    STAND_INS.clear();
    System.setOut(printingTo(OUT));
    System.setErr(printingTo(ERR));
  }

  /** Returns how the test broke a limit, or the empty string. */
  static String breach() {
    return breach;
  }

  static void allowExit() {
    mayExit = true;
  }

  static OptionalInt exitStatus() {
    return exitStatus;
  }

  static String out() {
    return OUT.toString(UTF_8);
  }

  static String err() {
    return ERR.toString(UTF_8);
  }

  static List<String> standIns() {
    return List.copyOf(STAND_INS);
  }

  /** Is called at each turn of each loop. */
  public static void turn() {
    if (--turnsLeft < 0) {
      throw stop("an endless loop");
    }
  }

  /** Is called with the size of stack that a new thread asks for, so that recursion ends soon. */
  public static long stackSize(long wanted) {
    return Math.min(wanted, MOST_STACK_BYTES);
  }

  /** Is called in place of {@link System#exit}. */
  @SuppressWarnings("DoNotCallSuggester")
  public static void exit(int status) {
    if (!mayExit) {
      throw stop("a call of System.exit(" + status + ")");
    }
    exitStatus = OptionalInt.of(exitStatus.orElse(status));
    throw new AssertionError("exit");
  }

  /** Is called at the start of a body that stands in for one with a compile error. */
  public static void standIn(String compileError) {
    STAND_INS.add(compileError);
  }

  /** Returns a stream that counts what is printed, and keeps as much as a dump may have. */
  private static PrintStream printingTo(ByteArrayOutputStream kept) {
    kept.reset();
    return new PrintStream(
        new OutputStream() {
          @Override
          public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            bytesLeft -= length;
            if (bytesLeft < 0) {
              throw stop("a flood of printing");
            }
            if (exitStatus.isEmpty() && kept.size() <= 4 * Answer.LONGEST_TREE) {
              kept.write(bytes, offset, length);
            }
          }
        },
        false,
        UTF_8);
  }

  private static Error stop(String reason) {
    Error stop = new AssertionError(reason);
    if (breach.isEmpty()) {
      breach = reason + ThrowableText.place(stop);
    }
    return stop;
  }
}
