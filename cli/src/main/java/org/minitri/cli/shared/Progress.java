package org.minitri.cli.shared;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressState;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, which is drawn only for a person at a terminal. */
public final class Progress implements AutoCloseable {
  private static final int WIDTH = 78;
  private static final int BAR = 40;

  private final Console console;
  private final @Nullable ProgressBar bar;

  public Progress(Console console, String task, int total) {
    this.console = console;
    this.bar =
        !console.isTerminal()
            ? null
            : new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(total)
                .setRenderer((state, width) -> line(state))
                .setUpdateIntervalMillis(200)
                .setConsumer(
                    new DelegatingProgressBarConsumer(
                        line -> console.err().print("\r" + line), WIDTH))
                .build();
  }

  /** The library's own renderer needs JLine, which the jar leaves out. */
  private static String line(ProgressState state) {
    int done = (int) (BAR * state.getNormalizedProgress());
    String bar = "=".repeat(done) + " ".repeat(BAR - done);
    return state.getTaskName() + " [" + bar + "] " + state.getCurrent() + "/" + state.getMax();
  }

  public void stepTo(int done) {
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  /** Takes the bar off the screen. */
  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      console.err().print("\r" + " ".repeat(WIDTH) + "\r");
    }
  }
}
