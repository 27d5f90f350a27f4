package org.minitri.lab.internal.derive;

import static org.minitri.lab.internal.derive.ClassMembers.callee;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.minitri.lab.internal.compile.JavaFile;
import org.minitri.source.Edit;

/**
 * Turns our rule methods into those of a parser that stops at its first error, which is the parser
 * lab's solution. Each step removes the uses of one of {@code RecoveringCursor}'s helpers.
 */
final class RecoveryRemoval {
  private static final int LINE_LENGTH = 100;

  private RecoveryRemoval() {}

  static JavaFile of(JavaFile rules) {
    JavaFile file =
        rules.apply(List.of(rules.replace(rules.type().getExtendsClause(), "StrictCursor")));
    file = step(file, IfTree.class, RecoveryRemoval::guard);
    file = step(file, MethodInvocationTree.class, RecoveryRemoval::helper);
    file = step(file, BlockTree.class, RecoveryRemoval::surplusText);
    file = step(file, VariableTree.class, RecoveryRemoval::synchSet);
    file = step(file, MethodTree.class, RecoveryRemoval::closer);
    return ClassMembers.removeUnused(file);
  }

  private static <T extends Tree> JavaFile step(
      JavaFile file, Class<T> type, BiFunction<JavaFile, T, List<Edit>> rule) {
    return file.rewrite(type, tree -> rule.apply(file, tree));
  }

  /** {@code if (!enter(P)) return errorNode;} becomes {@code expect(P);}. */
  private static List<Edit> guard(JavaFile file, IfTree guard) {
    if (bare(guard.getCondition()) instanceof UnaryTree not
        && not.getExpression() instanceof MethodInvocationTree call
        && Set.of("enter", "expect").contains(callee(call))) {
      return List.of(file.replace(guard, "expect(" + file.text(call.getArguments().get(0)) + ");"));
    }
    return List.of();
  }

  private static List<Edit> helper(JavaFile file, MethodInvocationTree call) {
    return switch (callee(call)) {
      case "enterUnlessEmpty" -> List.of(file.replace(call.getMethodSelect(), "at"));
      case "leave" ->
          List.of(
              file.replace(call, file.text(call.getArguments().get(0)).replace("\n    ", "\n")));
      case "nextItem" ->
          List.of(
              file.replace(call, "acceptIf(" + separator(file, call.getArguments().get(0)) + ")"));
      default -> List.of();
    };
  }

  /** Follows constants and methods to {@code new ListRule(separator, ...)}. */
  private static String separator(JavaFile file, ExpressionTree list) {
    if (list instanceof NewClassTree creation) {
      return file.text(creation.getArguments().get(0));
    }
    String name = list instanceof MethodInvocationTree ? callee(list) : list.toString();
    Tree member =
        ClassMembers.named(file, name)
            .orElseThrow(() -> new IllegalStateException("cannot find the list rule " + name));
    return separator(
        file,
        member instanceof VariableTree constant
            ? constant.getInitializer()
            : JavaFile.all(ReturnTree.class, member).get(0).getExpression());
  }

  /** A list that is filled for as long as {@code goesOn} becomes its first item. */
  private static List<Edit> surplusText(JavaFile file, BlockTree block) {
    List<? extends StatementTree> statements = block.getStatements();
    List<Edit> edits = new ArrayList<>();
    for (int i = 1; i < statements.size(); i++) {
      if (statements.get(i) instanceof DoWhileLoopTree loop
          && callee(bare(loop.getCondition())).equals("goesOn")
          && statements.get(i - 1) instanceof VariableTree list
          && list.getType() instanceof ParameterizedTypeTree listType) {
        String item = ClassMembers.name(list).replaceFirst("s$", "");
        Tree add =
            JavaFile.all(MethodInvocationTree.class, loop.getStatement())
                .get(0)
                .getArguments()
                .get(0);
        String declaration =
            listType.getTypeArguments().get(0) + " " + item + " = " + file.text(add) + ";";
        edits.add(JavaFile.replace(file.start(list), file.end(loop), declaration));
        JavaFile.all(MethodInvocationTree.class, block).stream()
            .filter(
                call ->
                    callee(call).endsWith(".of")
                        && ClassMembers.mentions(call, ClassMembers.name(list)))
            .forEach(sequence -> edits.add(file.replace(sequence, item)));
      }
    }
    return edits;
  }

  /** {@code new Phrase(name, first, synch)} becomes {@code phrase(name, first)}. */
  private static List<Edit> synchSet(JavaFile file, VariableTree constant) {
    if (!(constant.getInitializer() instanceof NewClassTree creation)
        || !creation.getIdentifier().toString().equals("Phrase")) {
      return List.of();
    }
    String head = file.text().substring(file.start(constant), file.start(creation)).strip();
    List<String> arguments = creation.getArguments().stream().limit(2).map(file::text).toList();
    String value = "phrase(" + String.join(", ", arguments) + ");";
    String gap = ("  " + head + " " + value).length() > LINE_LENGTH ? "\n      " : " ";
    return List.of(file.replace(constant, head + gap + value));
  }

  /** A rule's only parameter goes if nothing uses it now, as a list's closer does. */
  private static List<Edit> closer(JavaFile file, MethodTree rule) {
    List<Edit> edits = new ArrayList<>();
    if (ClassMembers.isRule(rule)
        && rule.getParameters().size() == 1
        && !ClassMembers.mentions(rule.getBody(), ClassMembers.name(rule.getParameters().get(0)))) {
      edits.add(file.replace(rule.getParameters().get(0), ""));
      file.all(MethodInvocationTree.class).stream()
          .filter(call -> callee(call).equals(ClassMembers.name(rule)))
          .forEach(call -> edits.add(file.replace(call.getArguments().get(0), "")));
    }
    return edits;
  }

  private static ExpressionTree bare(ExpressionTree condition) {
    return condition instanceof ParenthesizedTree inner ? inner.getExpression() : condition;
  }
}
