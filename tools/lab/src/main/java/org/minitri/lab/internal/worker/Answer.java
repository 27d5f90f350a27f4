package org.minitri.lab.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.StreamCorruptedException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.minitri.ast.Dump;
import org.minitri.ast.SyntaxNode;
import org.minitri.source.Diagnostic;

/**
 * What a parser made of a program.
 *
 * @param tree the text dump
 * @param errors the offsets of the errors
 * @param message the first error's message
 * @param fault why the parser gave no result, or the empty string if it gave one
 * @param standIns the compile errors of the methods for which something else answered
 */
public record Answer(
    String tree, List<Integer> errors, String message, String fault, List<String> standIns) {
  /** The offset of an error whose place the parser did not name. */
  public static final int NO_PLACE = Integer.MIN_VALUE;

  /** The most characters of a dump that are kept. */
  public static final int LONGEST_TREE = 1 << 20;

  private static final int MOST_ERRORS = 10_000;
  private static final int LONGEST_MESSAGE = 300;

  /** Opens every answer, and so tells it from anything else in the stream. */
  private static final int MARK = 0x4C414231;

  public static Answer of(SyntaxNode tree, List<Diagnostic> errors) {
    return of(Dump.text(tree), errors);
  }

  public static Answer of(String dump, List<Diagnostic> errors) {
    return new Answer(
        cut(dump, LONGEST_TREE),
        errors.stream().limit(MOST_ERRORS).map(error -> error.span().start()).toList(),
        errors.isEmpty() ? "" : cut(errors.get(0).message(), LONGEST_MESSAGE),
        "",
        List.of());
  }

  static Answer rejection(int offset, String message) {
    return new Answer("", List.of(offset), cut(message, LONGEST_MESSAGE), "", List.of());
  }

  public static Answer fault(String reason) {
    return new Answer("", List.of(), "", cut(reason, LONGEST_MESSAGE), List.of());
  }

  public static Answer timedOut(Duration timeout) {
    return fault("it gave no answer in " + timeout.toSeconds() + " s");
  }

  Answer withStandIns(List<String> compileErrors) {
    return new Answer(tree, errors, message, fault, compileErrors);
  }

  public boolean accepts() {
    return errors.isEmpty() && fault.isEmpty();
  }

  void writeTo(DataOutput out) throws IOException {
    out.writeInt(MARK);
    writeText(out, tree);
    writeText(out, message);
    writeText(out, fault);
    writeText(out, String.join("\n", standIns));
    out.writeInt(errors.size());
    for (int offset : errors) {
      out.writeInt(offset);
    }
  }

  public static Answer readFrom(DataInput in) throws IOException {
    if (in.readInt() != MARK) {
      throw new StreamCorruptedException();
    }
    String tree = readText(in);
    String message = readText(in);
    String fault = readText(in);
    List<String> standIns = readText(in).lines().toList();
    List<Integer> errors = new ArrayList<>();
    for (int left = readSize(in, MOST_ERRORS); left > 0; left--) {
      errors.add(in.readInt());
    }
    return new Answer(tree, errors, message, fault, standIns);
  }

  static void writeText(DataOutput out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static String readText(DataInput in) throws IOException {
    byte[] bytes = new byte[readSize(in, 4 * LONGEST_TREE)];
    in.readFully(bytes);
    return new String(bytes, UTF_8);
  }

  private static int readSize(DataInput in, int most) throws IOException {
    int size = in.readInt();
    if (size < 0 || size > most) {
      throw new StreamCorruptedException();
    }
    return size;
  }

  private static String cut(String text, int most) {
    return text.length() > most ? text.substring(0, most) + "..." : text;
  }
}
