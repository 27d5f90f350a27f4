package org.minitri.lab.internal.derive;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;
import org.minitri.lab.internal.compile.JavaFile;
import org.minitri.source.Edit;

/** Makes a starter of a solution, by cutting out what the student is to write. */
final class StarterBlanks {
  private static final String WORKED_RULE = "parseWhileCommand";

  private StarterBlanks() {}

  /** Empties every rule method but the worked one, and notes what it calls and builds. */
  static JavaFile inRules(JavaFile file) {
    return file.rewrite(
        MethodTree.class,
        rule ->
            ClassMembers.isRule(rule) && !ClassMembers.name(rule).equals(WORKED_RULE)
                ? List.of(file.replace(rule.getBody(), stub(rule)))
                : List.of());
  }

  private static String stub(MethodTree rule) {
    List<String> calls =
        ClassMembers.callees(rule).stream()
            .filter(name -> name.matches("parse\\w+|Sequential\\w+\\.of"))
            .toList();
    List<String> builds =
        JavaFile.all(NewClassTree.class, rule).stream()
            .map(creation -> creation.getIdentifier().toString())
            .filter(type -> !type.contains("<"))
            .distinct()
            .toList();
    return "{\n"
        + hint("Calls", calls)
        + hint("Builds", builds)
        + "    throw new Todo(\""
        + rule.getName()
        + "\");\n  }";
  }

  private static String hint(String verb, List<String> names) {
    String sentence = verb + " " + String.join(", ", names) + ".";
    return names.isEmpty()
        ? ""
        : "    // " + WordUtils.wrap(sentence, 90, "\n    // ", false) + "\n";
  }

  /** Empties the constants whose names start with FOLLOW. */
  static JavaFile inFollowSets(JavaFile file) {
    return file.rewrite(
        VariableTree.class,
        set ->
            ClassMembers.name(set).startsWith("FOLLOW")
                ? List.of(
                    JavaFile.replace(
                        file.text().indexOf('=', file.start(set)),
                        file.end(set),
                        "= TokenSet.EMPTY; // TODO"))
                : List.of());
  }

  /** Removes the private helpers that skip tokens, and cuts a gap wherever one was called. */
  static JavaFile inCursor(JavaFile cursor) {
    Set<String> skippers =
        cursor.all(MethodTree.class).stream()
            .filter(
                method ->
                    ClassMembers.isPrivate(method) && ClassMembers.callees(method).contains("skip"))
            .map(ClassMembers::name)
            .collect(Collectors.toSet());
    JavaFile file =
        ClassMembers.remove(cursor, (now, member) -> skippers.contains(ClassMembers.name(member)));
    return file.rewrite(
        MethodTree.class,
        method ->
            JavaFile.all(BlockTree.class, method).stream()
                .flatMap(block -> gap(file, method, block, skippers).stream())
                .toList());
  }

  /** A gap runs from the report, or else from the first skipping, to the end of its block. */
  private static Optional<Edit> gap(
      JavaFile file, MethodTree method, BlockTree block, Set<String> skippers) {
    List<? extends StatementTree> statements = block.getStatements();
    for (int i = 0; i < statements.size(); i++) {
      StatementTree statement = statements.get(i);
      boolean reported = i > 0 && callsDirectly(statements.get(i - 1), Set.of("report"));
      if (reported || callsDirectly(statement, skippers)) {
        String task = rule(file, method) + " in " + method.getName();
        // Valid programs come by a skip that follows no report and is the method's answer.
        String filling =
            !reported && statement instanceof ReturnTree
                ? "if (currentToken() != END_OF_TEXT) {\n      "
                    + todo(task)
                    + "\n    }\n    return false;"
                : todo(task);
        return Optional.of(
            JavaFile.replace(
                file.start(statement), file.end(statements.get(statements.size() - 1)), filling));
      }
    }
    return Optional.empty();
  }

  private static String todo(String task) {
    return "throw new Todo(\"" + task + "\");";
  }

  /** Returns the rule of recovery that a method's comment cites. */
  private static String rule(JavaFile file, MethodTree method) {
    Matcher cited =
        Pattern.compile("\\(rule[\\s*]+(\\d+)\\)").matcher(ClassMembers.comment(file, method));
    return cited.find() ? "rule " + cited.group(1) : "the recovery";
  }

  /** Tells whether a statement calls one of some methods, outside the blocks within it. */
  private static boolean callsDirectly(Tree statement, Set<String> methods) {
    List<MethodInvocationTree> calls = JavaFile.all(MethodInvocationTree.class, statement);
    for (BlockTree inner : JavaFile.all(BlockTree.class, statement)) {
      calls.removeAll(JavaFile.all(MethodInvocationTree.class, inner));
    }
    return calls.stream().map(ClassMembers::callee).anyMatch(methods::contains);
  }
}
