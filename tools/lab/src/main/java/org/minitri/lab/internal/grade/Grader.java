package org.minitri.lab.internal.grade;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.compile.JavaCompilerCheck;
import org.minitri.lab.internal.files.ScratchFolder;
import org.minitri.lab.internal.kit.Kit;
import org.minitri.lab.internal.submission.HandIn;
import org.minitri.skeleton.internal.files.FileTrees;

/** Grades submissions, all with the same tests, as many at once as there are cores. */
public final class Grader implements AutoCloseable {

  /** The compiler cannot be interrupted, so after Ctrl-C it gets this long to finish. */
  private static final int SECONDS_TO_STOP = 5;

  /** Trees are walked by recursion, and a teacher's program may be nested a thousand deep. */
  private static final long STACK_BYTES = 16 << 20;

  private final GradingSettings settings;
  private final LabMaterials materials;
  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          Runtime.getRuntime().availableProcessors(),
          work -> new Thread(null, work, "minitri-lab-grader", STACK_BYTES));
  private final ScratchFolder scratch;
  private final Path runtime;

  public Grader(GradingSettings settings) throws IOException, LabException {
    if (settings.commands() == null) {
      JavaCompilerCheck.requireJdk(Path.of(System.getProperty("java.home")));
    }
    if (settings.kind() != null && settings.language() != null) {
      settings.protocol(Lab.of(settings.kind(), settings.language()));
    }
    this.settings = settings;
    this.materials = new LabMaterials(settings);
    this.scratch = new ScratchFolder(this::stop);
    this.runtime = scratch.path().resolve("runtime.jar");
    FileTrees.writeZip(runtime, Kit.folder(Kit.RUNTIME));
  }

  /**
   * Returns the grades in the same order. Whatever is wrong with a submission is in its grade.
   *
   * @param progress is told how many are done
   * @throws LabException if the teacher's settings cannot be used
   */
  public List<Grade> grade(List<HandIn> handIns, IntConsumer progress)
      throws IOException, LabException {
    List<Future<Grade>> pending =
        handIns.stream().map(handIn -> threads.submit(() -> grade(handIn))).toList();
    List<Grade> grades = new ArrayList<>();
    try {
      for (Future<Grade> grade : pending) {
        grades.add(grade.get());
        progress.accept(grades.size());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof LabMaterials.SetupException setup) {
        throw new LabException(String.valueOf(setup.getMessage()));
      } else if (e.getCause() instanceof IOException failure) {
        throw failure;
      } else if (e.getCause() instanceof UncheckedIOException failure) {
        throw requireNonNull(failure.getCause());
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    }
    return grades;
  }

  private Grade grade(HandIn handIn) throws IOException, LabMaterials.SetupException {
    if (settings.kind() != null && settings.language() != null) {
      materials.of(new Lab(settings.kind(), settings.language()));
    }
    Path folder = Files.createTempDirectory(scratch.path(), "submission");
    return new SubmissionGrading(settings, materials, runtime, folder).grade(handIn);
  }

  /** Interrupts the grading, which then ends its processes. */
  private void stop() {
    threads.shutdownNow();
    try {
      threads.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    scratch.close();
  }
}
