package org.minitri.pictures;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import org.abego.treelayout.Configuration.AlignmentInLevel;
import org.abego.treelayout.Configuration.Location;
import org.abego.treelayout.NodeExtentProvider;
import org.abego.treelayout.TreeLayout;
import org.abego.treelayout.util.AbstractTreeForTreeLayout;
import org.abego.treelayout.util.DefaultConfiguration;
import org.jspecify.annotations.Nullable;
import org.minitri.source.internal.LargeStack;

/** Draws a tidy tree, with the root on top. Each node is a group, and they stand in preorder. */
final class TreePicture implements NodeExtentProvider<NodeBox> {
  private static final int MARGIN = 8;
  private static final int LEVEL_GAP = 22;
  private static final int SIBLING_GAP = 10;
  private static final int DETAIL_HEIGHT = 16;

  private final DrawnTree tree;
  private final SvgCanvas svg = new SvgCanvas();

  private TreePicture(DrawnTree tree) {
    this.tree = tree;
  }

  static String draw(DrawnTree tree, String title) {
    return LargeStack.call(() -> new TreePicture(tree).draw(title));
  }

  private String draw(String title) {
    TreeLayout<NodeBox> layout = layOut();
    Map<NodeBox, Rectangle2D.Double> places = layout.getNodeBounds();
    for (NodeBox box : tree.boxes()) {
      Rectangle2D place = requireNonNull(places.get(box));
      svg.startGroup("node " + box.color);
      if (box.parent != null) {
        edge(requireNonNull(places.get(box.parent)), place);
      }
      box(box, pixel(place.getCenterX()), pixel(place.getY()));
      svg.endGroup();
    }
    Rectangle2D all = layout.getBounds();
    return svg.finish(pixel(all.getWidth()) + MARGIN, pixel(all.getHeight()) + MARGIN, title);
  }

  private TreeLayout<NodeBox> layOut() {
    return new TreeLayout<>(
        new AbstractTreeForTreeLayout<>(tree.boxes().get(0)) {
          @Override
          public @Nullable NodeBox getParent(NodeBox box) {
            return box.parent;
          }

          @Override
          public List<NodeBox> getChildrenList(NodeBox box) {
            return box.children;
          }
        },
        this,
        new DefaultConfiguration<>(
            LEVEL_GAP, SIBLING_GAP, Location.Top, AlignmentInLevel.TowardsRoot));
  }

  /** An edge runs sideways only in the gap between two levels, where it can cross no box. */
  private void edge(Rectangle2D from, Rectangle2D to) {
    int top = pixel(to.getY());
    svg.line(
        "M%s %sV%sH%sV%s"
            .formatted(
                pixel(from.getCenterX()),
                pixel(from.getMaxY()),
                top - LEVEL_GAP / 2,
                pixel(to.getCenterX()),
                top));
  }

  private void box(NodeBox box, int middle, int top) {
    int width = (int) getWidth(box);
    svg.box(middle - width / 2, top, width, (int) getHeight(box), 5, box.color);
    int line = top + SvgCanvas.BOX_HEIGHT / 2;
    svg.text(middle, line, box.label, tree.labelSize());
    if (!box.detail.isEmpty()) {
      line += DETAIL_HEIGHT;
      svg.boldText(middle, line - 1, box.detail);
    }
    for (String note : box.notes) {
      line += DETAIL_HEIGHT;
      svg.italicText(middle, line, note, tree.labelSize());
    }
  }

  private static int pixel(double place) {
    return MARGIN + (int) Math.round(place);
  }

  @Override
  public double getWidth(NodeBox box) {
    int width =
        Math.max(
            SvgCanvas.boxWidth(box.label, tree.labelSize()),
            SvgCanvas.boxWidth(box.detail, SvgCanvas.FONT_SIZE));
    for (String note : box.notes) {
      width = Math.max(width, SvgCanvas.boxWidth(note, tree.labelSize()));
    }
    return width;
  }

  @Override
  public double getHeight(NodeBox box) {
    return SvgCanvas.BOX_HEIGHT
        + DETAIL_HEIGHT * (box.notes.size() + (box.detail.isEmpty() ? 0 : 1));
  }
}
