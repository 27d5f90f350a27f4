package org.minitri.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The table that ends a run: the figures, and each target whose two figures were measured. */
final class Summary {
  private final List<Figure> figures;
  private final StringBuilder out = new StringBuilder();

  private Summary(List<Figure> figures) {
    this.figures = figures;
  }

  static String of(List<Figure> figures) {
    Summary summary = new Summary(figures);
    summary.figures();
    summary.line("");
    summary.againstJavacc("hand", 3);
    summary.againstJavacc("table", 2);
    for (String parser : List.of("hand", "table")) {
      summary.growth(parser, Input.TRIANGLE_1MB, Input.TRIANGLE_10MB);
      summary.growth(parser, Input.MINI_1MB, Input.MINI_10MB);
    }
    return summary.out.toString();
  }

  private void figures() {
    line("%-14s %-14s %8s %6s %s", "input", "benchmark", "MB/s", "error", "bytes allocated a byte");
    Comparator<Figure> order =
        Comparator.comparing(Figure::input).thenComparingDouble(figure -> -figure.speed());
    for (Figure figure : figures.stream().sorted(order).toList()) {
      String error = Double.isNaN(figure.error()) ? "" : Math.round(figure.error() * 100) + "%";
      line(
          "%-14s %-14s %8.1f %6s %8.2f",
          figure.input(), figure.benchmark(), figure.speed(), error, figure.allocation());
    }
  }

  private void againstJavacc(String parser, double least) {
    double ratio = speed(parser, Input.TRIANGLE_1MB) / speed("javacc", Input.TRIANGLE_1MB);
    target(parser + " / javacc, speed on TRIANGLE_1MB", ratio, "at least " + least, ratio >= least);
  }

  private void growth(String parser, Input small, Input large) {
    double most = 1.5;
    double ratio = speed(parser, small) / speed(parser, large);
    String measure = parser + ", time a byte, " + large + " / " + small;
    target(measure, ratio, "at most " + most, ratio <= most);
  }

  private void target(String measure, double ratio, String target, boolean met) {
    if (!Double.isNaN(ratio)) {
      line("%-49s %5.2f  %-12s  %s", measure, ratio, target, met ? "met" : "MISSED");
    }
  }

  private double speed(String benchmark, Input input) {
    return figures.stream()
        .filter(figure -> figure.benchmark().equals(benchmark) && figure.input() == input)
        .mapToDouble(Figure::speed)
        .findFirst()
        .orElse(Double.NaN);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
  private void line(String format, Object... values) {
    out.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
