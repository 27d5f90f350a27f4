package org.minitri.ast;

import java.util.List;
import org.minitri.source.Span;

/**
 * The node that a label such as {@code @RepeatCommand} builds in a loaded language. Like a {@link
 * Node}, it recurses in {@code equals}, {@code hashCode} and {@code toString}.
 *
 * @param spellings the spellings of the {@code %token} tokens that its rule read. For each that the
 *     source lacks, an {@code ErrorToken} stands at the front of the children instead
 */
public record LabelledNode(
    String kind,
    List<String> spellings,
    List<LabelledNode> children,
    boolean isError,
    long packedSpan)
    implements SyntaxNode {
  public LabelledNode {
    spellings = List.copyOf(spellings);
    children = List.copyOf(children);
  }

  @Override
  public Span span() {
    return Span.unpack(packedSpan);
  }

  @Override
  public String spelling() {
    return spellings.size() == 1 ? spellings.get(0) : String.join(" ", spellings);
  }
}
