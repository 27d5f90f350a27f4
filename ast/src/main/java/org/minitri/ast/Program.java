package org.minitri.ast;

/** The root of every tree. */
public record Program(Command command, long packedSpan) implements Node {
  @Override
  public void describe(Parts parts) {
    parts.child("command", command);
  }

  @Override
  public <R> R accept(Visitor<R> visitor) {
    return visitor.visitProgram(this);
  }
}
