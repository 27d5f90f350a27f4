package org.minitri.ast;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The text dump. It is the one that users run most, so it writes bytes straight to a buffer. */
final class TextDump {
  private final Decorations decorations;
  private final OutputStream out;
  private final NodeOutline outline = new NodeOutline();
  private final Map<Object, byte[]> kinds = new HashMap<>();
  private byte[] buffer = new byte[8192];
  private int used;

  // The nodes still to be written, the next on top, and the depth of each.
  private SyntaxNode[] pending = new SyntaxNode[64];
  private int[] depths = new int[64];
  private int count;

  TextDump(Decorations decorations, OutputStream out) {
    this.decorations = decorations;
    this.out = out;
  }

  void write(SyntaxNode root) throws IOException {
    push(root, 0);
    while (count > 0) {
      SyntaxNode node = pending[--count];
      int depth = depths[count];
      List<? extends SyntaxNode> children;
      if (node instanceof Node typed) {
        line(depth, kindOf(node), decorated(node, outline.of(typed).spelling()));
        children = outline.children();
      } else {
        line(depth, kindOf(node), node.spelling());
        children = node.children();
      }
      for (int i = children.size() - 1; i >= 0; i--) {
        push(children.get(i), depth + 1);
      }
    }
    out.write(buffer, 0, used);
    out.flush();
  }

  private String decorated(SyntaxNode node, String spelling) {
    List<String> labels = decorations.labelsOf(node);
    return labels.isEmpty() ? spelling : (spelling + " " + String.join(" ", labels)).strip();
  }

  private void push(SyntaxNode node, int depth) {
    if (count == pending.length) {
      pending = Arrays.copyOf(pending, 2 * count);
      depths = Arrays.copyOf(depths, 2 * count);
    }
    pending[count] = node;
    depths[count++] = depth;
  }

  private byte[] kindOf(SyntaxNode node) {
    Object key = node instanceof Node ? node.getClass() : node.kind();
    byte[] kind = kinds.get(key);
    if (kind == null) {
      kind = node.kind().getBytes(UTF_8);
      kinds.put(key, kind);
    }
    return kind;
  }

  private void line(int depth, byte[] kind, String spelling) throws IOException {
    makeRoom(2 * depth + kind.length + 3 * spelling.length() + 2);
    Arrays.fill(buffer, used, used + 2 * depth, (byte) ' ');
    used += 2 * depth;
    append(kind);
    if (!spelling.isEmpty()) {
      buffer[used++] = ' ';
      append(spelling.getBytes(UTF_8));
    }
    buffer[used++] = '\n';
  }

  private void append(byte[] bytes) {
    System.arraycopy(bytes, 0, buffer, used, bytes.length);
    used += bytes.length;
  }

  private void makeRoom(int bytes) throws IOException {
    if (used + bytes > buffer.length) {
      out.write(buffer, 0, used);
      used = 0;
      if (bytes > buffer.length) {
        buffer = new byte[2 * bytes];
      }
    }
  }
}
