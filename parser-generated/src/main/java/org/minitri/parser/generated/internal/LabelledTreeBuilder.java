package org.minitri.parser.generated.internal;

import static org.minitri.grammar.internal.table.StackSymbols.LABEL;

import java.util.ArrayList;
import java.util.List;
import org.minitri.ast.LabelledNode;
import org.minitri.grammar.internal.language.LanguageDefinition;
import org.minitri.grammar.internal.spelling.Quotes;
import org.minitri.grammar.internal.table.PredictionTable;
import org.minitri.grammar.internal.table.Row;
import org.minitri.grammar.internal.table.StackSymbols;
import org.minitri.scanner.internal.TokenSequence;
import org.minitri.scanner.internal.TokenType;
import org.minitri.source.Span;

/** Builds the tree of a loaded language, in which a label takes whatever its rule has read. */
final class LabelledTreeBuilder implements TreeBuilder {
  private final LanguageDefinition language;
  private final String[] kinds;
  private final boolean[] isError;
  private final boolean[] isSequence;

  /** The kind that the start rule builds last, or else its name. */
  private final String rootKind;

  private final String firstErrorKind;

  LabelledTreeBuilder(LanguageDefinition language) {
    PredictionTable table = language.table();
    this.language = language;
    this.kinds = table.labels().toArray(new String[0]);
    this.isError = new boolean[kinds.length];
    this.isSequence = new boolean[kinds.length];
    String errorKind = null;
    for (Row row : table.rows()) {
      if (row.isPhrase()) {
        isError[row.errorLabel() - LABEL] = true;
        errorKind = errorKind == null ? kinds[row.errorLabel() - LABEL] : errorKind;
      }
    }
    this.firstErrorKind = errorKind == null ? "Error" : errorKind;
    for (int i = 0; i < kinds.length; i++) {
      isSequence[i] = language.sequenceKinds().contains(kinds[i]);
    }
    Row start = table.row(table.start());
    int[] symbols = start.entries().get(0).rightHandSide();
    int last = symbols.length == 0 ? 0 : symbols[symbols.length - 1];
    this.rootKind = StackSymbols.isLabel(last) ? kinds[last - LABEL] : start.name();
  }

  @Override
  public LabelledNode build(int label, ValueStack values, long span) {
    String kind = kinds[label - LABEL];
    if (isError[label - LABEL]) {
      return error(kind, span);
    }
    if (isSequence[label - LABEL]
        && values.count() == 1
        && values.get(0) instanceof LabelledNode only) {
      return only;
    }
    return node(kind, values, span);
  }

  private static LabelledNode node(String kind, ValueStack values, long span) {
    int count = values.count();
    if (count == 1 && values.get(0) instanceof LabelledNode child) {
      return new LabelledNode(kind, List.of(), List.of(child), false, span);
    }
    if (count == 1 && values.get(0) instanceof String spelling && !spelling.isEmpty()) {
      return new LabelledNode(kind, List.of(spelling), List.of(), false, span);
    }
    int leading = 0;
    while (leading < count && values.get(leading) instanceof String text && !text.isEmpty()) {
      leading++;
    }
    int nodes = leading;
    while (nodes < count && values.get(nodes) instanceof LabelledNode) {
      nodes++;
    }
    // Mostly the spellings come first, and then nothing has to be sorted.
    return nodes == count
        ? new LabelledNode(
            kind, values.list(0, count - leading), values.list(leading, 0), false, span)
        : sorted(kind, values, span);
  }

  private static LabelledNode sorted(String kind, ValueStack values, long span) {
    List<String> spellings = new ArrayList<>();
    List<LabelledNode> missing = new ArrayList<>();
    List<LabelledNode> children = new ArrayList<>();
    for (int i = 0; i < values.count(); i++) {
      if (values.get(i) instanceof LabelledNode child) {
        children.add(child);
      } else if (values.get(i) instanceof String spelling && !spelling.isEmpty()) {
        spellings.add(spelling);
      } else {
        int start = Span.unpack(span).start();
        missing.add(error("ErrorToken", Span.pack(start, start)));
      }
    }
    children.addAll(0, missing);
    return new LabelledNode(kind, spellings, children, false, span);
  }

  @Override
  public LabelledNode root(ValueStack values, long span, boolean inPieces) {
    LabelledNode all = node(rootKind, values, span);
    List<LabelledNode> pieces = all.children();
    if (!all.spellings().isEmpty() || pieces.isEmpty()) {
      return all;
    }
    if (pieces.size() == 1 && !pieces.get(0).kind().equals(rootKind)) {
      return pieces.get(0);
    }
    if (pieces.size() > 1 && !inPieces) {
      return all;
    }
    // The pieces of a text that went on after its end are joined under one root, as a sequence.
    List<String> spellings = new ArrayList<>();
    List<LabelledNode> children = new ArrayList<>();
    for (LabelledNode piece : pieces) {
      if (!piece.kind().equals(rootKind)) {
        return all;
      }
      spellings.addAll(piece.spellings());
      children.addAll(piece.children());
    }
    if (pieces.size() > 1
        && children.size() == pieces.size()
        && !language.sequenceKinds().isEmpty()) {
      String sequence = language.sequenceKinds().iterator().next();
      children = List.of(new LabelledNode(sequence, List.of(), children, false, span));
    }
    return new LabelledNode(rootKind, spellings, children, false, span);
  }

  @Override
  public LabelledNode unread(long span) {
    return new LabelledNode(rootKind, List.of(), List.of(error(firstErrorKind, span)), false, span);
  }

  private static LabelledNode error(String kind, long span) {
    return new LabelledNode(kind, List.of(), List.of(), true, span);
  }

  @Override
  public boolean keepsEveryToken() {
    return language.givesParseTree();
  }

  @Override
  public Object valueOf(TokenSequence tokens, int index) {
    String spelling = tokens.spelling(index);
    if (!language.givesParseTree() || spelling.isEmpty()) {
      return spelling;
    }
    TokenType type = tokens.type(index);
    long span = Span.pack(tokens.start(index), tokens.end(index));
    return type.hasFixedSpelling()
        ? new LabelledNode(Quotes.quote(type.symbol()), List.of(), List.of(), false, span)
        : new LabelledNode(type.symbol(), List.of(spelling), List.of(), false, span);
  }
}
