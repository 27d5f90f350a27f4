package org.minitri.benchmarks;

import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;

/**
 * One benchmark's result on one input, by the byte.
 *
 * @param speed in MB (millions of bytes) a second: the median of the JVMs' means
 * @param spread how far the slowest and the fastest JVM are apart, as a share of the median
 * @param allocation bytes allocated for each byte of input
 */
record Figure(String benchmark, Input input, double speed, double spread, double allocation) {
  static Figure of(RunResult run) {
    BenchmarkParams params = run.getParams();
    String name = params.getBenchmark().substring(params.getBenchmark().lastIndexOf('.') + 1);
    String inputName = params.getParam("input");
    Input input = inputName == null ? Input.ERRORS_1MB : Input.valueOf(inputName);
    double bytes = input.source().text().length();

    double[] scores =
        run.getBenchmarkResults().stream()
            .mapToDouble(fork -> fork.getPrimaryResult().getScore())
            .sorted()
            .toArray();
    double median = (scores[(scores.length - 1) / 2] + scores[scores.length / 2]) / 2;
    double unitsAParse = params.getMode() == Mode.Throughput ? 1 / median : median;
    double microseconds = unitsAParse * params.getTimeUnit().toNanos(1) / 1000;
    Result<?> allocated = run.getSecondaryResults().get("gc.alloc.rate.norm");
    return new Figure(
        name,
        input,
        bytes / microseconds,
        (scores[scores.length - 1] - scores[0]) / median,
        allocated == null ? Double.NaN : allocated.getScore() / bytes);
  }
}
