package org.minitri.parser.generated.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.minitri.ast.Command;
import org.minitri.ast.Command.ErrorCommand;
import org.minitri.ast.Command.SequentialCommand;
import org.minitri.ast.Program;
import org.minitri.scanner.TokenKind;

/** What the two generated classes share. Each has a table, and builds the typed tree. */
abstract class BuiltInTable implements TreeBuilder {
  static int t(TokenKind kind) {
    return kind.ordinal();
  }

  static BitSet set(TokenKind... kinds) {
    BitSet set = new BitSet();
    for (TokenKind kind : kinds) {
      set.set(kind.ordinal());
    }
    return set;
  }

  @Override
  public final Program root(ValueStack values, long span, boolean inPieces) {
    List<Command> commands = new ArrayList<>();
    for (Program piece : values.<Program>list(0, 0)) {
      commands.add(piece.command());
    }
    return new Program(SequentialCommand.of(commands, span), span);
  }

  @Override
  public final Program unread(long span) {
    return new Program(new ErrorCommand(span), span);
  }
}
