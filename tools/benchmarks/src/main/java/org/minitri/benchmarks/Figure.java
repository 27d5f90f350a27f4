package org.minitri.benchmarks;

import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;

/**
 * One benchmark's result on one input, by the byte.
 *
 * @param speed in MB (millions of bytes) a second
 * @param error half of JMH's 99.9% confidence interval, as a share of the score
 * @param allocation bytes allocated for each byte of input
 */
record Figure(String benchmark, Input input, double speed, double error, double allocation) {
  static Figure of(RunResult run) {
    BenchmarkParams params = run.getParams();
    String name = params.getBenchmark().substring(params.getBenchmark().lastIndexOf('.') + 1);
    String inputName = params.getParam("input");
    Input input = inputName == null ? Input.ERRORS_1MB : Input.valueOf(inputName);
    double bytes = input.source().text().length();

    Result<?> time = run.getPrimaryResult();
    double unitsAParse =
        params.getMode() == Mode.Throughput ? 1 / time.getScore() : time.getScore();
    double microseconds = unitsAParse * params.getTimeUnit().toNanos(1) / 1000;
    Result<?> allocated = run.getSecondaryResults().get("gc.alloc.rate.norm");
    return new Figure(
        name,
        input,
        bytes / microseconds,
        time.getScoreError() / time.getScore(),
        allocated == null ? Double.NaN : allocated.getScore() / bytes);
  }
}
