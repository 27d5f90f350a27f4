package org.minitri.lab.internal.derive;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import javax.lang.model.element.Modifier;
import org.minitri.lab.internal.compile.JavaFile;
import org.minitri.source.Edit;

/** Questions about the fields and methods of a class, and their removal. */
final class ClassMembers {
  private ClassMembers() {}

  static String name(Tree member) {
    if (member instanceof MethodTree method) {
      return method.getName().toString();
    }
    return member instanceof VariableTree field ? field.getName().toString() : "";
  }

  static Optional<Tree> named(JavaFile file, String name) {
    return file.type().getMembers().stream()
        .filter(member -> name(member).equals(name))
        .map(Tree.class::cast)
        .findFirst();
  }

  /** Tells whether a member is a rule method, which the parser's convention names parse.... */
  static boolean isRule(Tree member) {
    return member instanceof MethodTree && name(member).startsWith("parse");
  }

  static boolean isPrivate(Tree member) {
    if (member instanceof MethodTree method) {
      return method.getModifiers().getFlags().contains(Modifier.PRIVATE);
    }
    return member instanceof VariableTree field
        && field.getModifiers().getFlags().contains(Modifier.PRIVATE);
  }

  /** Returns what an expression calls, such as {@code accept} or {@code super.accept}, or "". */
  static String callee(ExpressionTree expression) {
    return expression instanceof MethodInvocationTree call ? call.getMethodSelect().toString() : "";
  }

  /** Returns what is called anywhere in a tree, each once, in source order. */
  static List<String> callees(Tree tree) {
    return JavaFile.all(MethodInvocationTree.class, tree).stream()
        .map(ClassMembers::callee)
        .distinct()
        .toList();
  }

  static boolean mentions(Tree tree, String name) {
    return JavaFile.all(IdentifierTree.class, tree).stream()
        .anyMatch(identifier -> identifier.getName().contentEquals(name));
  }

  /** Returns where a member's text starts, if the space and comments before it are counted in. */
  static int startWithComment(JavaFile file, Tree member) {
    List<? extends Tree> members = file.type().getMembers();
    int index = members.indexOf(member);
    return index > 0
        ? file.end(members.get(index - 1))
        : file.text().indexOf('{', file.start(file.type())) + 1;
  }

  /** Returns the space and comments before a member. */
  static String comment(JavaFile file, Tree member) {
    return file.text().substring(startWithComment(file, member), file.start(member));
  }

  /** Removes the chosen members with their comments, until none is chosen. */
  static JavaFile remove(JavaFile file, BiPredicate<JavaFile, Tree> chosen) {
    List<Edit> edits =
        file.type().getMembers().stream()
            .filter(member -> chosen.test(file, member))
            .map(member -> JavaFile.replace(startWithComment(file, member), file.end(member), ""))
            .toList();
    return edits.isEmpty() ? file : remove(file.apply(edits), chosen);
  }

  /** Removes the helpers and constants that nothing uses, and then the imports. */
  static JavaFile removeUnused(JavaFile file) {
    JavaFile used =
        remove(
            file,
            (now, member) -> !isRule(member) && !isConstructor(member) && !isUsed(now, member));
    return used.rewrite(
        ImportTree.class,
        line -> {
          String name = line.getQualifiedIdentifier().toString().replaceAll(".*\\.", "");
          return name.equals("*") || mentions(used.type(), name)
              ? List.of()
              : List.of(JavaFile.replace(used.start(line), used.end(line) + 1, ""));
        });
  }

  private static boolean isUsed(JavaFile file, Tree member) {
    return member instanceof MethodTree
        ? callees(file.type()).contains(name(member))
        : mentions(file.type(), name(member));
  }

  static boolean isConstructor(Tree member) {
    return name(member).equals("<init>");
  }
}
