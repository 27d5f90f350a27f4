package org.minitri.ast;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.minitri.source.Source;
import org.minitri.source.internal.json.DiagnosticJson;

/** The JSON dump. A stack of steps that are still to be done takes the place of recursion. */
final class JsonDump {
  private static final int FORMAT_VERSION = 1;

  /** Deeper nodes are not indented, so that the output grows no faster than the tree. */
  private static final int MAX_INDENTED_DEPTH = 40;

  private interface Step {
    void run() throws IOException;
  }

  private final Decorations decorations;
  private final Source source;
  private final JsonWriter json;
  private final Deque<Step> steps = new ArrayDeque<>();
  private int depth;

  JsonDump(Decorations decorations, Source source, Writer out) {
    this.decorations = decorations;
    this.source = source;
    this.json = new JsonWriter(out);
  }

  void write(SyntaxNode root) throws IOException {
    json.setFormattingStyle(FormattingStyle.PRETTY);
    json.beginObject().name("formatVersion").value(FORMAT_VERSION);
    json.name("file").value(source.name());
    fields(root);
    while (!steps.isEmpty()) {
      steps.pop().run();
    }
  }

  private void node(SyntaxNode node) throws IOException {
    json.beginObject();
    fields(node);
  }

  private void fields(SyntaxNode node) throws IOException {
    setDepth(depth + 1);
    json.name("kind").value(node.kind());
    DiagnosticJson.span(json, source, node.span());
    decorationsOf(node);
    steps.push(this::close);
    if (node instanceof Node typed) {
      namedParts(typed);
    } else if (node instanceof LabelledNode labelled) {
      json.name("spellings").beginArray();
      for (String spelling : labelled.spellings()) {
        json.value(spelling);
      }
      json.endArray().name("children").beginArray();
      steps.push(() -> elements(labelled.children().iterator()));
    }
  }

  private void decorationsOf(SyntaxNode node) throws IOException {
    ValueType type = decorations.typeOf(node).orElse(null);
    if (type != null) {
      json.name("valueType").value(type.name());
    }
    Node declaration = decorations.declarationOf(node).orElse(null);
    if (declaration != null) {
      json.name("declaredBy").beginObject().name("kind").value(declaration.kind());
      DiagnosticJson.span(json, source, declaration.span());
      json.endObject();
    }
  }

  private void namedParts(Node node) {
    List<Step> rest = new ArrayList<>();
    node.describe(
        new Parts() {
          @Override
          public void spelling(String field, String spelling) {
            if (spelling.isEmpty()) {
              child(field, NodeOutline.missingFrom(node.packedSpan()));
            } else {
              rest.add(() -> json.name(field).value(spelling));
            }
          }

          @Override
          public void child(String field, Node child) {
            rest.add(() -> json.name(field));
            rest.add(() -> node(child));
          }

          @Override
          public void children(String field, List<? extends Node> children) {
            rest.add(() -> json.name(field).beginArray());
            rest.add(() -> elements(children.iterator()));
          }
        });
    Collections.reverse(rest);
    rest.forEach(steps::push);
  }

  private void elements(Iterator<? extends SyntaxNode> rest) throws IOException {
    if (rest.hasNext()) {
      steps.push(() -> elements(rest));
      node(rest.next());
    } else {
      json.endArray();
    }
  }

  private void close() throws IOException {
    json.endObject();
    setDepth(depth - 1);
  }

  private void setDepth(int newDepth) {
    depth = newDepth;
    json.setFormattingStyle(
        depth > MAX_INDENTED_DEPTH ? FormattingStyle.COMPACT : FormattingStyle.PRETTY);
  }
}
