package org.minitri.pictures;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.minitri.ast.Decorations;
import org.minitri.ast.SyntaxNode;
import org.minitri.ast.internal.TreeWalk;
import org.minitri.grammar.internal.wording.Wording;
import org.minitri.source.Diagnostic;
import org.minitri.source.Source;
import org.minitri.source.Span;

/** The page of {@code parse --format html}. */
final class ProgramPage {
  static final int MAX_CHARACTERS = 1_000_000;
  static final int MAX_DIAGNOSTICS = 500;

  /** What the script knows of a node. Its declaration is given as an index. */
  private record Place(int start, int end, int depth, @Nullable Integer declaration) {}

  private ProgramPage() {}

  static String of(
      Source source, SyntaxNode root, Decorations decorations, List<Diagnostic> diagnostics) {
    DrawnTree tree = DrawnTree.of(root, decorations);
    if (source.text().length() > MAX_CHARACTERS) {
      throw new TooLargeException("program", MAX_CHARACTERS, "characters");
    }
    List<Place> places = placesOf(root, decorations);
    List<Span> spans = places.stream().map(place -> new Span(place.start(), place.end())).toList();
    List<Diagnostic> shown = diagnostics.stream().limit(MAX_DIAGNOSTICS).toList();
    int hidden = diagnostics.size() - shown.size();
    String body =
        Html.fill(
            "program.html",
            Map.of(
                "name", Html.escape(source.name()),
                "summary", summary(tree, diagnostics),
                "listing",
                    SourceListing.of(source, spans, shown.stream().map(Diagnostic::span).toList()),
                "diagnostics",
                    shown.stream().map(d -> diagnostic(source, d)).collect(Collectors.joining())
                        + (hidden > 0 ? Html.element("p", hidden + " more not shown") : ""),
                "zoom", Html.resource("zoom.html"),
                "picture", TreePicture.draw(tree, "Abstract syntax tree"),
                "outline",
                    tree.boxes().stream().map(ProgramPage::row).collect(Collectors.joining()),
                "data", Html.data(places)));
    return Html.page("program", source.name(), body);
  }

  /** Lists the nodes in preorder, in which a declaration comes before its uses. */
  private static List<Place> placesOf(SyntaxNode root, Decorations decorations) {
    List<Place> places = new ArrayList<>();
    IdentityHashMap<SyntaxNode, Integer> indexes = new IdentityHashMap<>();
    TreeWalk.walk(
        root,
        SyntaxNode::children,
        (node, depth) -> {
          indexes.put(node, places.size());
          Integer declaration = decorations.declarationOf(node).map(indexes::get).orElse(null);
          places.add(new Place(node.span().start(), node.span().end(), depth, declaration));
        },
        (node, depth) -> {});
    return places;
  }

  private static String summary(DrawnTree tree, List<Diagnostic> diagnostics) {
    long errors = diagnostics.stream().filter(Diagnostic::isError).count();
    long warnings = diagnostics.size() - errors;
    return Wording.count(tree.boxes().size(), "node")
        + ", "
        + (errors == 0 ? "no errors" : Wording.count(errors, "error"))
        + (warnings == 0 ? "" : ", " + Wording.count(warnings, "warning"));
  }

  private static String diagnostic(Source source, Diagnostic diagnostic) {
    StringBuilder text = new StringBuilder();
    text.append(
        Html.element(
            "b", source.position(diagnostic.span().start()) + ": " + diagnostic.severity() + ":"));
    text.append(' ').append(Html.escape(diagnostic.message() + " [" + diagnostic.code() + "]"));
    for (Diagnostic.Note note : diagnostic.notes()) {
      String place = source.position(note.span().start()).toString();
      text.append(Html.element("small", place + ": note: " + note.message()));
    }
    if (!diagnostic.help().isEmpty()) {
      text.append(Html.element("small", "help: " + diagnostic.help()));
    }
    return "<button class=\"%s\" data-start=\"%s\" data-end=\"%s\">%s</button>\n"
        .formatted(diagnostic.severity(), diagnostic.span().start(), diagnostic.span().end(), text);
  }

  private static String row(NodeBox box) {
    String detail = box.detail.isEmpty() ? "" : " " + Html.element("b", box.detail);
    String notes = box.notes.isEmpty() ? "" : " " + Html.element("i", String.join(" ", box.notes));
    return "<div class=\"%s\" style=\"--depth:%s\"><span>%s%s</span></div>\n"
        .formatted(box.color, box.depth, Html.escape(box.label), detail + notes);
  }
}
