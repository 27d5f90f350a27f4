package org.minitri.lab.internal.derive;

import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.minitri.lab.internal.compile.JavaFile;

/**
 * Merges Triangle's parser with the Mini-Triangle parser that it extends, so that a student has one
 * class, and no method in it that is never called.
 */
final class SuperclassInlining {
  private static final String SUPER = "super.";

  private SuperclassInlining() {}

  static JavaFile merge(JavaFile parent, JavaFile child) {
    JavaFile renamed =
        child.rewrite(
            MethodInvocationTree.class,
            call ->
                ClassMembers.callee(call).startsWith(SUPER)
                    ? List.of(
                        child.replace(
                            call.getMethodSelect(),
                            basic(ClassMembers.callee(call).substring(SUPER.length()))))
                    : List.of());
    String text =
        "package lab;\n\n"
            + imports(parent, child)
            + "\npublic class "
            + child.type().getSimpleName()
            + " extends "
            + parent.type().getExtendsClause()
            + " {"
            + String.join("", members(parent, renamed)).replace("  @Override\n", "")
            + "\n}\n";
    return ClassMembers.removeUnused(new JavaFile(text));
  }

  /** Names a method that is overridden, and yet called by way of {@code super}. */
  private static String basic(String name) {
    return name.replaceFirst("^parse", "parseBasic");
  }

  private static String imports(JavaFile parent, JavaFile child) {
    Set<String> statics = new TreeSet<>();
    Set<String> others = new TreeSet<>(Comparator.comparing(line -> line.replace(";", "")));
    for (JavaFile file : List.of(parent, child)) {
      for (ImportTree line : file.all(ImportTree.class)) {
        (line.isStatic() ? statics : others).add(file.text(line) + "\n");
      }
    }
    return String.join("", statics) + "\n" + String.join("", others);
  }

  /**
   * Returns the constants and the constructor, then the rules by what they build, then the rest.
   */
  private static List<String> members(JavaFile parent, JavaFile child) {
    List<String> texts = new ArrayList<>();
    Map<String, List<String>> byType = new LinkedHashMap<>();
    List<String> rest = new ArrayList<>();
    for (Tree inherited : parent.type().getMembers()) {
      String name = ClassMembers.name(inherited);
      Optional<Tree> override = ClassMembers.named(child, name);
      String text = ClassMembers.comment(parent, inherited) + parent.text(inherited);
      if (ClassMembers.isRule(inherited)) {
        List<String> group = group(byType, inherited);
        override.ifPresent(rule -> group.add(ClassMembers.comment(child, rule) + child.text(rule)));
        if (override.isEmpty()) {
          group.add(text);
        } else if (ClassMembers.mentions(child.type(), basic(name))) {
          group.add(text.replaceFirst(name + "\\(", basic(name) + "("));
        }
      } else if (override.isEmpty()) {
        (inherited instanceof MethodTree ? rest : texts).add(text);
      }
    }
    for (Tree own : child.type().getMembers()) {
      String text = ClassMembers.comment(child, own) + child.text(own);
      if (!ClassMembers.isRule(own)) {
        (ClassMembers.isPrivate(own) || ClassMembers.isConstructor(own) ? texts : rest).add(text);
      } else if (ClassMembers.named(parent, ClassMembers.name(own)).isEmpty()) {
        group(byType, own).add(text);
      }
    }
    byType.values().forEach(texts::addAll);
    texts.addAll(rest);
    return texts;
  }

  private static List<String> group(Map<String, List<String>> byType, Tree rule) {
    return byType.computeIfAbsent(
        ((MethodTree) rule).getReturnType().toString(), type -> new ArrayList<>());
  }
}
