package org.minitri.pictures;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import org.minitri.grammar.parse.Move;
import org.minitri.grammar.parse.Parse;
import org.minitri.source.internal.Characters;

/**
 * All that the page's script knows of a parse by the table: what to show at each step.
 *
 * @param steps a step is the configuration before a move, and that move
 * @param lives one for each box of the tree, in preorder
 */
record ParseSteps(List<Step> steps, List<Life> lives) {
  static final int MAX_MOVES = 10_000;

  /** Of a deeper stack, only the top is shown. */
  private static final int MAX_STACK = 40;

  /** {@code cell} is the id of the table's cell that is consulted, or else empty. */
  record Step(List<String> stack, int position, String cell, String move, boolean error) {}

  /** The first step at which a box's symbol is on the stack, and the step that takes it off. */
  record Life(int pushed, int popped) {}

  static ParseSteps of(Parse parse, DrawnTree tree) {
    if (parse.moveCount() > MAX_MOVES) {
      throw new TooLargeException("parse", MAX_MOVES, "moves");
    }
    return new ParseSteps(
        parse.moves().stream().map(ParseSteps::step).toList(), lives(parse.moves(), tree));
  }

  private static Step step(Move move) {
    List<String> stack = new ArrayList<>();
    move.stack().stream().limit(MAX_STACK).map(Characters::escape).forEach(stack::add);
    if (move.stack().size() > MAX_STACK) {
      stack.add("… " + (move.stack().size() - MAX_STACK) + " more");
    }
    return new Step(
        stack,
        move.position(),
        move.cell().map(TableGrid::id).orElse(""),
        Characters.escape(move.description()),
        EnumSet.of(Move.Action.SKIP, Move.Action.POP, Move.Action.REJECT).contains(move.action()));
  }

  /** A top-down parser takes the symbols off its stack in the preorder of their boxes. */
  private static List<Life> lives(List<Move> moves, DrawnTree tree) {
    List<Life> lives = new ArrayList<>();
    Deque<Integer> pushedAt = new ArrayDeque<>(List.of(0));
    for (int step = 0; step < moves.size(); step++) {
      Move move = moves.get(step);
      if (!EnumSet.of(Move.Action.EXPAND, Move.Action.MATCH, Move.Action.POP)
          .contains(move.action())) {
        continue;
      }
      int pushed = pushedAt.pop();
      boolean hasBox = move.production().map(p -> !p.head().isHelper()).orElse(true);
      if (hasBox) {
        lives.add(new Life(pushed, step));
      }
      if (lives.size() < tree.boxes().size()
          && tree.boxes().get(lives.size()).color == BoxColor.GREY) {
        lives.add(new Life(step + 1, step)); // An ε leaf is never on the stack.
      }
      for (int i = move.production().map(p -> p.body().size()).orElse(0); i > 0; i--) {
        pushedAt.push(step + 1);
      }
    }
    return lives;
  }
}
