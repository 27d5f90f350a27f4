package org.minitri.grammar.internal.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One nonterminal's row of the LL(1) table. {@link TableBuilder} or generated code fills it in with
 * chained calls. After that nobody changes it, nor the sets and arrays that it returns.
 */
public final class Row {
  /** A right-hand side, with its labels, and the terminals on which it is chosen. */
  @SuppressWarnings("ArrayRecordComponent") // The driver copies it to its stack.
  public record Entry(BitSet lookahead, int[] rightHandSide) {}

  private final String name;
  private final BitSet first;
  private final List<Entry> entries = new ArrayList<>();

  /** For each terminal, the right-hand side to expand by, or null. */
  private int[] @Nullable [] cells = new int[0][];

  private boolean nullable;
  private int @Nullable [] fallback;
  private BitSet synch = new BitSet();
  private boolean opensFrame;
  private int errorLabel;
  private @Nullable String nameInMessages;
  private @Nullable BitSet itemFirst;
  private int[] shortest = {};

  public Row(String name, BitSet first) {
    this.name = name;
    this.first = first;
  }

  /** Enters a production under each terminal of its lookahead set. */
  public Row on(BitSet lookahead, int... rightHandSide) {
    entries.add(new Entry(lookahead, rightHandSide));
    cells = Arrays.copyOf(cells, Math.max(cells.length, lookahead.length()));
    for (int next = lookahead.nextSetBit(0); next >= 0; next = lookahead.nextSetBit(next + 1)) {
      cells[next] = rightHandSide;
    }
    return this;
  }

  /** Enters the production that can derive ε, or the only one. It also serves every empty cell. */
  public Row onOrByDefault(BitSet lookahead, int... rightHandSide) {
    fallback = rightHandSide;
    return on(lookahead, rightHandSide);
  }

  public Row nullable() {
    nullable = true;
    return this;
  }

  /** Enters the synch entries. */
  public Row synchOn(BitSet synch) {
    this.synch = synch;
    return this;
  }

  /** Makes the rule's labels build from what it reads, rather than from its user's frame. */
  public Row framed() {
    opensFrame = true;
    return this;
  }

  /** Makes the rule a phrase, with its name in messages and the label of its error node. */
  public Row phrase(String name, int errorLabel) {
    this.errorLabel = errorLabel;
    return framed().called(name);
  }

  /** Gives messages a name for the rule's FIRST set. */
  public Row called(String name) {
    nameInMessages = name;
    return this;
  }

  /**
   * Marks the rule as a list's {@code (separator item)*} or {@code item*}, with FIRST of the item.
   */
  public Row listOf(BitSet itemFirst) {
    this.itemFirst = itemFirst;
    return this;
  }

  /** Gives the shortest string of terminals that the rule derives, for repair to insert. */
  public Row shortest(int... terminals) {
    shortest = terminals;
    return this;
  }

  /** Returns a shortest string that the rule derives. */
  public int[] shortestYield() {
    return shortest;
  }

  public String name() {
    return name;
  }

  public BitSet first() {
    return first;
  }

  public boolean isNullable() {
    return nullable;
  }

  /** Returns the productions, in the grammar's order. */
  public List<Entry> entries() {
    return entries;
  }

  /** Returns the right-hand side for a terminal in FIRST. */
  public int[] cell(int terminal) {
    return requireNonNull(cells[terminal]);
  }

  /** Returns the right-hand side for a terminal outside FIRST, if there is one. */
  public int @Nullable [] fallback() {
    return fallback;
  }

  public BitSet synch() {
    return synch;
  }

  public boolean opensFrame() {
    return opensFrame;
  }

  public boolean isPhrase() {
    return errorLabel != 0;
  }

  public int errorLabel() {
    return errorLabel;
  }

  /** Returns what messages call this rule's first tokens, if they have a name. */
  public @Nullable String nameInMessages() {
    return nameInMessages;
  }

  /** Returns FIRST of the item if this is the tail of a list, and otherwise null. */
  public @Nullable BitSet itemFirst() {
    return itemFirst;
  }

  /**
   * Tells whether this is the tail of a list whose items have the one terminal of FIRST between.
   */
  public boolean hasSeparator() {
    return itemFirst != null && !itemFirst.equals(first);
  }
}
