package org.minitri.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The table that ends a run. */
final class Summary {
  private static final String LINE = "%-14s %-16s %8s %7s %12s  %s\n";

  private Summary() {}

  static String of(List<Figure> figures) {
    StringBuilder table =
        new StringBuilder(
            LINE.formatted(
                "input", "benchmark", "MB/s", "spread", "times JavaCC", "bytes allocated a byte"));
    Comparator<Figure> order =
        Comparator.comparing(Figure::input).thenComparingDouble(figure -> -figure.speed());
    for (Figure figure : figures.stream().sorted(order).toList()) {
      table.append(
          LINE.formatted(
              figure.input(),
              figure.benchmark(),
              number("%.1f", figure.speed()),
              number("%.0f%%", figure.spread() * 100),
              number("%.2f", figure.speed() / speedOfJavacc(figures, figure.input())),
              number("%.2f", figure.allocation())));
    }
    return table.toString();
  }

  private static double speedOfJavacc(List<Figure> figures, Input input) {
    return figures.stream()
        .filter(figure -> figure.benchmark().equals("javacc") && figure.input() == input)
        .mapToDouble(Figure::speed)
        .findFirst()
        .orElse(Double.NaN);
  }

  private static String number(String format, double value) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, format, value);
  }
}
