package org.minitri.ast;

import java.util.List;

/** A command: a phrase that is carried out. */
public sealed interface Command extends Node {
  /** {@code target := value} */
  record AssignCommand(Vname target, Expression value, long packedSpan) implements Command {
    @Override
    public void describe(Parts parts) {
      parts.child("target", target);
      parts.child("value", value);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitAssignCommand(this);
    }
  }

  /** {@code name(arguments)} */
  record CallCommand(String name, List<ActualParameter> arguments, long packedSpan)
      implements Command {
    public CallCommand {
      arguments = List.copyOf(arguments);
    }

    @Override
    public void describe(Parts parts) {
      parts.spelling("name", name);
      parts.children("arguments", arguments);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitCallCommand(this);
    }
  }

  /** {@code command; command; ...} */
  record SequentialCommand(List<Command> commands, long packedSpan) implements Command {
    public SequentialCommand {
      commands = List.copyOf(commands);
    }

    /** Returns the sequence of two or more commands, or the only one. */
    public static Command of(List<Command> commands, long packedSpan) {
      return commands.size() == 1 ? commands.get(0) : new SequentialCommand(commands, packedSpan);
    }

    @Override
    public void describe(Parts parts) {
      parts.children("commands", commands);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitSequentialCommand(this);
    }
  }

  /** {@code if condition then thenBranch else elseBranch} */
  record IfCommand(Expression condition, Command thenBranch, Command elseBranch, long packedSpan)
      implements Command {
    @Override
    public void describe(Parts parts) {
      parts.child("condition", condition);
      parts.child("thenBranch", thenBranch);
      parts.child("elseBranch", elseBranch);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitIfCommand(this);
    }
  }

  /** {@code while condition do body} */
  record WhileCommand(Expression condition, Command body, long packedSpan) implements Command {
    @Override
    public void describe(Parts parts) {
      parts.child("condition", condition);
      parts.child("body", body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitWhileCommand(this);
    }
  }

  /** {@code let declaration in body} */
  record LetCommand(Declaration declaration, Command body, long packedSpan) implements Command {
    @Override
    public void describe(Parts parts) {
      parts.child("declaration", declaration);
      parts.child("body", body);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitLetCommand(this);
    }
  }

  /** Triangle's command that has no tokens. */
  record EmptyCommand(long packedSpan) implements Command {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.visitEmptyCommand(this);
    }
  }

  /** Stands where a command could not be read. */
  record ErrorCommand(long packedSpan) implements Command {
    @Override
    public boolean isError() {
      return true;
    }
  }
}
