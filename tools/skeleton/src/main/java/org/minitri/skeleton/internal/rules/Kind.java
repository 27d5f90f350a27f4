package org.minitri.skeleton.internal.rules;

/**
 * A kind of node.
 *
 * @param label what the dump calls it
 * @param variant in a parse tree, what tells the alternatives of one rule apart; otherwise empty
 */
public record Kind(String label, String variant, Role role) {
  /** Stands for the text of a token, which is no node but is a part of one. */
  public static final Kind SPELLING = new Kind("String", "", Role.GIVEN);

  /** Stands for every kind of node. */
  public static final Kind ANY = new Kind("Node", "", Role.GIVEN);

  /** A token in a parse tree. */
  public static final Kind LEAF = new Kind("Leaf", "", Role.GIVEN);

  public enum Role {
    PLAIN,
    /** A node that is left out if it would have only one child. */
    SEQUENCE,
    /** It stands for a phrase that could not be read. */
    ERROR,
    /** Its type is not made from the grammar. */
    GIVEN
  }
}
