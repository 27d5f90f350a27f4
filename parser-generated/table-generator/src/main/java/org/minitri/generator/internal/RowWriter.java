package org.minitri.generator.internal;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.CodeBlock;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.minitri.grammar.internal.table.PredictionTable;
import org.minitri.grammar.internal.table.Row;

/** Writes the expression that fills in one row of the table. */
final class RowWriter {
  private final PredictionTable table;
  private final JavaNames names;

  RowWriter(PredictionTable table, JavaNames names) {
    this.table = table;
    this.names = names;
  }

  CodeBlock write(Row row) {
    CodeBlock.Builder code = CodeBlock.builder();
    code.add("new $T($S, $L)", Row.class, row.name(), set(row.first())).indent().indent();
    if (row.isNullable()) {
      code.add("\n.nullable()");
    } else {
      code.add("\n.shortest($L)", symbols(row.shortestYield()));
    }
    if (row.isPhrase()) {
      code.add("\n.phrase($S, $L)", row.nameInMessages(), names.of(row.errorLabel()));
    } else {
      code.add(row.opensFrame() ? "\n.framed()" : "");
      if (row.nameInMessages() != null) {
        code.add("\n.called($S)", row.nameInMessages());
      }
    }
    BitSet itemFirst = row.itemFirst();
    if (itemFirst != null) {
      code.add("\n.listOf($L)", set(itemFirst));
    }
    for (Row.Entry entry : row.entries()) {
      int[] body = entry.rightHandSide();
      String text = IntStream.of(body).mapToObj(table::nameOf).collect(joining(" "));
      code.add("\n// $L ::= $L\n", row.name(), text.isEmpty() ? "ε" : text);
      code.add(
          Arrays.equals(body, row.fallback()) ? ".onOrByDefault($L" : ".on($L",
          set(entry.lookahead()));
      code.add(body.length == 0 ? "$L)" : ",$W$L)", symbols(body));
    }
    if (!row.synch().isEmpty()) {
      code.add("\n.synchOn($L)", set(row.synch()));
    }
    return code.unindent().unindent().build();
  }

  private CodeBlock symbols(int[] symbols) {
    return IntStream.of(symbols)
        .mapToObj(symbol -> CodeBlock.of("$L", names.of(symbol)))
        .collect(CodeBlock.joining(",$W"));
  }

  private CodeBlock set(BitSet terminals) {
    return terminals.stream()
        .mapToObj(terminal -> CodeBlock.of("$L", names.kind(terminal)))
        .collect(CodeBlock.joining(",$W", "set(", ")"));
  }
}
