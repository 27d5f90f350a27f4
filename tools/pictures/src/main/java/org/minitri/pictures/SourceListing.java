package org.minitri.pictures;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.minitri.source.Source;
import org.minitri.source.Span;

/**
 * A program's text as markup, cut into pieces wherever a node or a diagnostic starts or ends. The
 * pieces do not nest, because browsers limit the depth of a page and programs go deeper.
 */
final class SourceListing {
  private final Source source;
  private final NavigableSet<Integer> cuts = new TreeSet<>();

  /** The places of empty spans. Each gets an empty piece, so that it can be marked. */
  private final Set<Integer> points = new HashSet<>();

  private final BitSet faulty = new BitSet();
  private final Set<Integer> faultyPoints = new HashSet<>();
  private final StringBuilder out = new StringBuilder();

  private SourceListing(Source source) {
    this.source = source;
  }

  static String of(Source source, List<Span> nodes, List<Span> diagnostics) {
    SourceListing listing = new SourceListing(source);
    nodes.forEach(listing::cutAt);
    for (Span span : diagnostics) {
      listing.cutAt(span);
      listing.faulty.set(span.start(), span.end());
      if (span.length() == 0) {
        listing.faultyPoints.add(span.start());
      }
    }
    int lines = source.position(source.text().length()).line();
    for (int number = 1; number <= lines; number++) {
      Span line = source.line(number);
      if (number < lines || line.length() > 0 || listing.points.contains(line.start())) {
        listing.line(line);
      }
    }
    return listing.out.toString();
  }

  private void cutAt(Span span) {
    cuts.add(span.start());
    cuts.add(span.end());
    if (span.length() == 0) {
      points.add(span.start());
    }
  }

  private void line(Span line) {
    out.append("<div>");
    for (int start = line.start(); start < line.end(); ) {
      int end = Math.min(line.end(), Objects.requireNonNullElse(cuts.higher(start), line.end()));
      point(start);
      piece(start, end, faulty.get(start));
      start = end;
    }
    point(line.end());
    out.append("</div>");
  }

  private void point(int offset) {
    if (points.contains(offset)) {
      piece(offset, offset, faultyPoints.contains(offset));
    }
  }

  private void piece(int start, int end, boolean isFaulty) {
    String text =
        Stream.of(source.text().substring(start, end).split("\t", -1))
            .map(Html::escape)
            .collect(Collectors.joining("\t"));
    out.append(
        "<span data-start=\"%s\" data-end=\"%s\"%s>%s</span>"
            .formatted(start, end, isFaulty ? " class=\"faulty\"" : "", text));
  }
}
