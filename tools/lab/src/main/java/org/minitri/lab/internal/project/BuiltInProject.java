package org.minitri.lab.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.minitri.ast.Node;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.kit.Kit;
import org.minitri.lab.internal.suite.BuiltInSuite;
import org.minitri.source.Source;

/** The files of a lab for a built-in language, which is built on minitri's own scanner and tree. */
final class BuiltInProject {
  private BuiltInProject() {}

  /** Returns the handout, the pom, the libraries and the samples. */
  static Map<String, String> files(Lab lab) {
    Map<String, String> files = texts(Kit.LIBRARY, "lib/");
    Map<String, String> parts =
        Map.of(
            "grammar", Kit.text(lab.language().word()),
            "rule", Kit.text("recovery"),
            "nodes", nodes(lab));
    files.put("README.md", LabTemplates.fill("built-in-handout.md", lab, parts));
    files.put("pom.xml", LabTemplates.fill("pom.xml", lab, Map.of()));
    for (Source sample : BuiltInSuite.corpus(lab.language())) {
      files.put("samples/" + sample.name(), sample.text());
    }
    return files;
  }

  static Map<String, String> sources(Lab lab, boolean solution) {
    Map<String, String> sources = texts(Kit.derived(lab, solution), "lab/");
    List<String> given = new ArrayList<>(List.of("Main", "StudentParser", "Todo"));
    if (lab.kind() == Lab.Kind.PARSER) {
      given.addAll(List.of("StrictCursor", "SyntaxError"));
    }
    for (String name : given) {
      sources.put("lab/" + name + ".java", LabTemplates.fill(name + ".java.txt", lab, Map.of()));
    }
    return sources;
  }

  /** Lists the constructor of each kind of node that the lab's grammar builds. */
  private static String nodes(Lab lab) {
    Map<String, Class<?>> records = new HashMap<>();
    addRecords(Node.class, records);
    return Pattern.compile("@(\\w+)")
        .matcher(Kit.text(lab.language().word()))
        .results()
        .map(label -> requireNonNull(records.get(label.group(1))))
        .distinct()
        .map(BuiltInProject::constructor)
        .collect(Collectors.joining("\n"));
  }

  private static void addRecords(Class<?> type, Map<String, Class<?>> records) {
    if (type.isSealed()) {
      Stream.of(type.getPermittedSubclasses()).forEach(inner -> addRecords(inner, records));
    } else {
      records.put(type.getSimpleName(), type);
    }
  }

  private static String constructor(Class<?> node) {
    return Stream.of(node.getRecordComponents())
        .map(
            part ->
                part.getGenericType().getTypeName().replaceAll("\\w+[.$]", "")
                    + " "
                    + part.getName())
        .collect(Collectors.joining(", ", node.getSimpleName() + "(", ")"));
  }

  private static Map<String, String> texts(String inKit, String inProject) {
    Map<String, String> texts = new TreeMap<>();
    Kit.folder(inKit)
        .forEach((path, bytes) -> texts.put(inProject + path, new String(bytes, UTF_8)));
    return texts;
  }
}
