package org.minitri.checker.internal.errors;

import static org.minitri.checker.internal.errors.CheckerWording.quote;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.minitri.ast.Command.AssignCommand;
import org.minitri.ast.Declaration.FuncDeclaration;
import org.minitri.ast.Expression.ArrayExpression;
import org.minitri.ast.Expression.IfExpression;
import org.minitri.ast.Expression.VnameExpression;
import org.minitri.ast.Node;
import org.minitri.ast.TypeDenoter.ArrayTypeDenoter;
import org.minitri.ast.Vname;
import org.minitri.ast.Vname.DotVname;
import org.minitri.ast.Vname.SubscriptVname;
import org.minitri.checker.internal.environment.IdentificationTable;
import org.minitri.checker.internal.environment.Type;
import org.minitri.checker.internal.environment.Type.Field;
import org.minitri.checker.internal.tree.SelectorChain;
import org.minitri.source.Diagnostic;
import org.minitri.source.Edit;
import org.minitri.source.Span;

/** The errors of phrases that have another type than their place needs. */
public final class TypeErrors {
  private final Report report;
  private final Places places;
  private final IdentificationTable table;
  private final IdentityHashMap<Map<String, Field>, SimilarNames> similarFields =
      new IdentityHashMap<>();

  public TypeErrors(Report report, Places places, IdentificationTable table) {
    this.report = report;
    this.places = places;
    this.table = table;
  }

  public void assignment(AssignCommand command, Type target, Type value) {
    String message = hasType(command.target(), target) + ", but this value has type " + value;
    Diagnostic error = mismatch(message, command.value(), target, value);
    report.add(withDeclarationOf(command.target(), error), command.span());
  }

  /** Reports a phrase that needs one certain type for its purpose, such as "an index". */
  public void wrongType(String purpose, Node phrase, Type needed, Type found) {
    String message = purpose + " must be " + needed + ", but this has type " + found;
    report.add(withDeclarationOf(phrase, mismatch(message, phrase, needed, found)));
  }

  public void branches(IfExpression expression, Type thenType, Type elseType) {
    String message =
        "the branches of an 'if' expression must have one type, but have "
            + (thenType + " and " + elseType);
    report.add(
        mismatch(message, expression.elseBranch(), thenType, elseType)
            .withNote("this branch has type " + thenType, expression.thenBranch().span()));
  }

  /** Points at the first element whose type is not the commonest. */
  public void elements(ArrayExpression array, List<Type> types) {
    Map<Type, Integer> counts = new LinkedHashMap<>();
    types.stream().filter(Type::isKnown).forEach(type -> counts.merge(type, 1, Integer::sum));
    Type usual = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    int odd = 0;
    while (types.get(odd).fits(usual)) {
      odd++;
    }
    String message =
        "the elements of an array must have one type, but this has type " + types.get(odd);
    report.add(
        mismatch(message, array.elements().get(odd), usual, types.get(odd))
            .withNote("this has type " + usual, array.elements().get(types.indexOf(usual)).span()),
        array.span());
  }

  public void functionBody(FuncDeclaration function, Type result, Type body) {
    String message =
        quote(function.name()) + " must give " + result + ", but its body has type " + body;
    report.add(
        mismatch(message, function.body(), result, body)
            .withNote("its result is declared here", function.type().span()));
  }

  public void emptyArray(ArrayTypeDenoter denoter) {
    if (!denoter.size().isEmpty()) {
      Span size = places.nameIn(denoter, denoter.size());
      report.add(Diagnostic.error("empty-array", "an array must have at least one element", size));
    }
  }

  public void notAnArray(SubscriptVname vname, Type base) {
    if (base.isKnown()) {
      String message = hasType(vname.base(), base) + ", which is not an array";
      Diagnostic error = Diagnostic.error("not-an-array", message, vname.base().span());
      report.add(withDeclarationOf(vname, error), vname.span());
    }
  }

  public void noSuchField(DotVname vname, Type base) {
    if (vname.field().isEmpty()) {
      return;
    }
    if (!base.fields().isEmpty()) {
      unknownField(vname, base);
    } else if (base.isKnown()) {
      String message = hasType(vname.base(), base) + ", which is not a record";
      Diagnostic error = Diagnostic.error("not-a-record", message, vname.base().span());
      if (base.element() != null && base.element().fields().containsKey(vname.field())) {
        error = error.withHelp("choose one of its elements with '[...]' before the '.'");
      }
      report.add(withDeclarationOf(vname, error), vname.span());
    }
  }

  private void unknownField(DotVname vname, Type record) {
    Span place = places.fieldOf(vname);
    String message = "the type " + record + " has no field " + quote(vname.field());
    Diagnostic error = Diagnostic.error("unknown-field", message, place);
    Field meant =
        similarFields
            .computeIfAbsent(record.fields(), TypeErrors::namesOf)
            .closestTo(vname.field(), name -> true)
            .map(record.fields()::get)
            .orElse(null);
    if (meant == null) {
      String fields = CheckerWording.list(record.fields().keySet());
      Field first = record.fields().values().iterator().next();
      report.add(error.withNote("its fields are " + fields, placeOf(first)));
    } else {
      report.add(
          error
              .withNote(quote(meant.name()) + " is declared here", placeOf(meant))
              .withHelp("did you mean " + quote(meant.name()) + "?")
              .withGuess(List.of(new Edit(place, meant.name()))));
    }
  }

  /** Returns the error of a phrase whose type is not the expected one, with how the two differ. */
  static Diagnostic mismatch(String message, Node phrase, Type expected, Type found) {
    return Diagnostic.error("type-mismatch", message, phrase.span())
        .withHelp(TypeDifference.explain(expected, found));
  }

  /** Adds a note at the declaration of the name that a phrase is, or is a part of. */
  Diagnostic withDeclarationOf(Node phrase, Diagnostic error) {
    Node inner = phrase instanceof VnameExpression e ? e.vname() : phrase;
    return inner instanceof Vname vname
        ? table
            .retrieve(SelectorChain.nameOf(vname))
            .map(binding -> places.withDeclaration(error, binding))
            .orElse(error)
        : error;
  }

  private Span placeOf(Field field) {
    return places.nameIn(field.declaration(), field.name());
  }

  private String hasType(Vname vname, Type type) {
    return "'" + places.text(vname.span()) + "' has type " + type;
  }

  private static SimilarNames namesOf(Map<String, Field> fields) {
    SimilarNames names = new SimilarNames();
    fields.keySet().forEach(names::add);
    return names;
  }
}
