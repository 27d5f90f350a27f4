package org.minitri.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.minitri.source.Source;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/**
 * What {@code tools/benchmarks/run} starts: JMH with its allocation profiler, and then the summary.
 */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    try {
      if (args.length == 2 && args[0].equals("--write-inputs")) {
        writeInputs(Path.of(args[1]));
      } else {
        measure(args);
      }
    } catch (CommandLineOptionException | RunnerException e) {
      System.err.println("tools/benchmarks/run: " + e);
      System.exit(2);
    }
  }

  private static void writeInputs(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (Input input : Input.values()) {
      Source source = input.source();
      System.out.println(Files.writeString(folder.resolve(source.name()), source.text()));
    }
  }

  private static void measure(String[] args)
      throws IOException, CommandLineOptionException, RunnerException {
    CommandLineOptions given = new CommandLineOptions(args);
    if (given.shouldHelp()
        || given.shouldList()
        || given.shouldListWithParams()
        || given.shouldListProfilers()
        || given.shouldListResultFormats()) {
      org.openjdk.jmh.Main.main(args);
      return;
    }
    OptionsBuilder builder = new OptionsBuilder();
    if (given.getProfilers().stream().noneMatch(profiler -> profiler.getKlass().equals("gc"))) {
      builder.addProfiler(GCProfiler.class);
    }
    Options options = builder.parent(given).shouldFailOnError(true).build();
    List<Figure> figures = new Runner(options).run().stream().map(Figure::of).toList();
    System.out.print("\n" + Summary.of(figures));
  }
}
