package org.minitri.checker.internal.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.minitri.ast.Vname;
import org.minitri.ast.Vname.DotVname;
import org.minitri.ast.Vname.SubscriptVname;

/** A name and its selectors, such as {@code a[i].f}. Their tree is as deep as the row is long. */
public final class SelectorChain {
  private SelectorChain() {}

  /** Returns {@code a} for {@code a[i].f}. */
  public static String nameOf(Vname vname) {
    return partsOf(vname).element().spelling();
  }

  /** Returns {@code a}, {@code a[i]} and {@code a[i].f} for {@code a[i].f}. */
  public static Deque<Vname> partsOf(Vname vname) {
    Deque<Vname> parts = new ArrayDeque<>(List.of(vname));
    while (true) {
      if (parts.element() instanceof DotVname v) {
        parts.push(v.base());
      } else if (parts.element() instanceof SubscriptVname v) {
        parts.push(v.base());
      } else {
        return parts;
      }
    }
  }
}
