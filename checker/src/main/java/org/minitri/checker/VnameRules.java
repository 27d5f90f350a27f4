package org.minitri.checker;

import static org.minitri.checker.internal.environment.Type.INTEGER;
import static org.minitri.checker.internal.environment.Type.UNKNOWN;

import org.minitri.ast.Vname;
import org.minitri.ast.Vname.DotVname;
import org.minitri.ast.Vname.SimpleVname;
import org.minitri.ast.Vname.SubscriptVname;
import org.minitri.checker.internal.environment.Binding;
import org.minitri.checker.internal.environment.Binding.Kind;
import org.minitri.checker.internal.environment.NameRole;
import org.minitri.checker.internal.environment.Type;
import org.minitri.checker.internal.environment.Type.Field;
import org.minitri.checker.internal.tree.SelectorChain;

/** The rules of value-or-variable names. Each returns the V-name's type. */
final class VnameRules {
  private final Context context;

  VnameRules(Context context) {
    this.context = context;
  }

  /** Goes from the name through its selectors in a loop, as there may be any number of them. */
  Type check(Vname vname) {
    Type type = UNKNOWN;
    for (Vname part : SelectorChain.partsOf(vname)) {
      if (part instanceof SimpleVname v) {
        type = checkSimpleVname(v);
      } else if (part instanceof DotVname v) {
        type = checkDotVname(v, type);
      } else if (part instanceof SubscriptVname v) {
        type = checkSubscriptVname(v, type);
      } else {
        type = Context.skip(part);
      }
      context.decorate(part, type);
    }
    return type;
  }

  /** Checks a V-name that must be a variable or a part of one, for a purpose: "assigned to". */
  Type checkVariable(Vname vname, String purpose) {
    Type type = check(vname);
    Binding binding = context.table.retrieve(SelectorChain.nameOf(vname)).orElse(null);
    if (binding != null && binding.kind() == Kind.CONSTANT && type.isKnown()) {
      context.nameErrors.notAVariable(vname, binding, purpose);
      return UNKNOWN;
    }
    return type;
  }

  /** {@code I}: I is a constant or a variable. */
  private Type checkSimpleVname(SimpleVname vname) {
    return context.identify(vname, vname.name(), NameRole.VALUE).type();
  }

  /** {@code V.I}: V is a record with the field I. */
  private Type checkDotVname(DotVname vname, Type base) {
    Field field = base.fields().get(vname.field());
    if (field == null) {
      context.typeErrors.noSuchField(vname, base);
      return UNKNOWN;
    }
    context.link(vname, field.declaration());
    return field.type();
  }

  /** {@code V[E]}: V is an array, and E an Integer. */
  private Type checkSubscriptVname(SubscriptVname vname, Type base) {
    Type index = context.expressions.check(vname.index());
    Type element = base.element();
    if (element == null) {
      context.typeErrors.notAnArray(vname, base);
      return UNKNOWN;
    }
    if (!index.fits(INTEGER)) {
      context.typeErrors.wrongType("an index", vname.index(), INTEGER, index);
    }
    return element;
  }
}
