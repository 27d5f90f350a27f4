package org.minitri.ast;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.minitri.source.Source;

/**
 * Writes trees as text, JSON, DOT or source, in UTF-8. The methods that take a stream flush it and
 * leave it open. None of them recurses.
 */
public final class Dump {
  private Dump() {}

  /** Returns the text dump: one node a line, indented by two spaces a level. */
  public static String text(SyntaxNode tree) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      text(tree, out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toString(UTF_8);
  }

  public static void text(SyntaxNode tree, OutputStream out) throws IOException {
    text(tree, Decorations.NONE, out);
  }

  /** Writes the text dump with each node's type and its declaration's place. */
  public static void text(SyntaxNode tree, Decorations decorations, OutputStream out)
      throws IOException {
    new TextDump(decorations, out).write(tree);
  }

  /** Writes the tree with named fields, and with spans as lines and columns of its source. */
  public static void json(SyntaxNode tree, Source source, OutputStream out) throws IOException {
    json(tree, Decorations.NONE, source, out);
  }

  public static void json(SyntaxNode tree, Decorations decorations, Source source, OutputStream out)
      throws IOException {
    Writer writer = writer(out);
    new JsonDump(decorations, source, writer).write(tree);
    writer.append('\n').flush();
  }

  /** Writes the tree as a graph for Graphviz. */
  public static void dot(SyntaxNode tree, OutputStream out) throws IOException {
    dot(tree, Decorations.NONE, out);
  }

  public static void dot(SyntaxNode tree, Decorations decorations, OutputStream out)
      throws IOException {
    Writer writer = writer(out);
    DotDump.write(tree, decorations, writer);
    writer.flush();
  }

  /** Returns a program that parses to the same tree, if the tree has no error nodes. */
  public static String source(Node tree) {
    StringBuilder out = new StringBuilder();
    try {
      new SourcePrinter(out).print(tree);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return out.toString();
  }

  public static void source(Node tree, OutputStream out) throws IOException {
    Writer writer = writer(out);
    new SourcePrinter(writer).print(tree);
    writer.flush();
  }

  /** Does as {@link #text(SyntaxNode)}. */
  public static String text(Node tree) {
    return text((SyntaxNode) tree);
  }

  /** Does as {@link #text(SyntaxNode, OutputStream)}. */
  public static void text(Node tree, OutputStream out) throws IOException {
    text((SyntaxNode) tree, out);
  }

  /** Does as {@link #json(SyntaxNode, Source, OutputStream)}. */
  public static void json(Node tree, Source source, OutputStream out) throws IOException {
    json((SyntaxNode) tree, source, out);
  }

  /** Does as {@link #dot(SyntaxNode, OutputStream)}. */
  public static void dot(Node tree, OutputStream out) throws IOException {
    dot((SyntaxNode) tree, out);
  }

  private static Writer writer(OutputStream out) {
    return new BufferedWriter(new OutputStreamWriter(out, UTF_8));
  }
}
