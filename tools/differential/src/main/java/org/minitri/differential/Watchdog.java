package org.minitri.differential;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.minitri.differential.Difference.Kind;
import org.minitri.source.Source;

/**
 * Runs an oracle on another thread, so that a parser that never returns is a finding. Java cannot
 * stop such a thread: it is interrupted and left behind as a daemon.
 */
final class Watchdog implements AutoCloseable {
  /** What is wrong with one of several programs. */
  record FailingProgram(int index, Difference difference) {}

  private final Function<Source, Optional<Difference>> oracle;
  private final Duration timeout;
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "minitri-oracle");
            thread.setDaemon(true);
            return thread;
          });

  Watchdog(Function<Source, Optional<Difference>> oracle, Duration timeout) {
    this.oracle = oracle;
    this.timeout = timeout;
  }

  /** Checks programs in order, and returns the first that has a fault. */
  Optional<FailingProgram> check(List<Source> programs) {
    AtomicInteger current = new AtomicInteger();
    Future<Optional<FailingProgram>> work =
        threads.submit(
            () -> {
              for (int i = 0; i < programs.size(); i = current.incrementAndGet()) {
                Optional<Difference> difference = oracle.apply(programs.get(i));
                if (difference.isPresent()) {
                  return Optional.of(new FailingProgram(i, difference.get()));
                }
              }
              return Optional.empty();
            });
    return await(work, current);
  }

  private Optional<FailingProgram> await(
      Future<Optional<FailingProgram>> work, AtomicInteger current) {
    while (true) {
      int before = current.get();
      try {
        return work.get(timeout.toNanos(), TimeUnit.NANOSECONDS);
      } catch (TimeoutException e) {
        if (current.get() == before) {
          work.cancel(true);
          String neither = "no answer in " + timeout.toMillis() + " ms";
          return Optional.of(
              new FailingProgram(before, new Difference(Kind.HANG, "", neither, neither)));
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException("interrupted", e);
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
      }
    }
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
