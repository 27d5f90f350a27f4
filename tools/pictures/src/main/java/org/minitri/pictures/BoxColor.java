package org.minitri.pictures;

import java.util.Locale;

/** The colours of a box. Its fill is opaque, so that its label is legible on any page. */
enum BoxColor {
  BLUE("#dce9fb", "#5585c4"),
  GREEN("#dcf2e0", "#4f9a62"),
  AMBER("#fdf0cf", "#b88a24"),
  GREY("#eef0f3", "#7d8794"),
  ERROR("#ffd9d9", "#e02f3c");

  final String fill;
  final String stroke;

  BoxColor(String fill, String stroke) {
    this.fill = fill;
    this.stroke = stroke;
  }

  /** Returns the CSS class, by which a page recolours the box. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
