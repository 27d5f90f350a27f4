package org.minitri.lab.internal.derive;

import com.sun.source.tree.ImportTree;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.minitri.lab.internal.BuiltInLabLanguage;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.compile.JavaFile;
import org.minitri.lab.internal.kit.Kit;
import org.minitri.scanner.Language;

/** Derives each lab's starter and solution from the sources of the hand-written parser. */
final class Derivation {
  /** The parser's sources, by class. */
  private final Function<String, String> sources;

  Derivation(Function<String, String> sources) {
    this.sources = sources;
  }

  /** Returns the derived sources of a project, by their paths in the kit. */
  Map<String, String> of(Lab lab) {
    BuiltInLabLanguage language = (BuiltInLabLanguage) lab.language();
    JavaFile rules = load("MiniTriangleParser");
    if (language.language() == Language.TRIANGLE) {
      rules = SuperclassInlining.merge(rules, load("TriangleParser"));
    }
    rules = withOwnComment(rules, lab);

    Map<String, JavaFile> solution = new TreeMap<>(Map.of("TokenCursor", load("TokenCursor")));
    Map<String, JavaFile> blanked = new TreeMap<>();
    if (lab.kind() == Lab.Kind.PARSER) {
      JavaFile strict = RecoveryRemoval.of(rules);
      solution.put(language.rulesClass(), strict);
      blanked.put(language.rulesClass(), StarterBlanks.inRules(strict));
    } else {
      JavaFile cursor = load("RecoveringCursor");
      solution.put("ListRule", load("ListRule"));
      solution.put("RecoveringCursor", cursor);
      solution.put(language.rulesClass(), rules);
      blanked.put("RecoveringCursor", StarterBlanks.inCursor(cursor));
      blanked.put(language.rulesClass(), StarterBlanks.inFollowSets(rules));
    }

    Map<String, String> files = new TreeMap<>();
    solution.forEach(
        (name, file) -> {
          files.put(Kit.derived(lab, true) + name + ".java", file.text());
          files.put(
              Kit.derived(lab, false) + name + ".java", blanked.getOrDefault(name, file).text());
        });
    return files;
  }

  private JavaFile load(String name) {
    return new JavaFile(
        sources
            .apply(name)
            .replace("\r\n", "\n")
            .replaceFirst("(?m)^package .*;", "package lab;")
            .replace("docs/recovery.md", "README.md"));
  }

  /** The class's real comment speaks of classes that the student does not have. */
  private static JavaFile withOwnComment(JavaFile rules, Lab lab) {
    List<ImportTree> imports = rules.all(ImportTree.class);
    String comment =
        "\n\n/** The parser of "
            + lab.language()
            + ": one method for each rule, under its production. */\n";
    int from = rules.end(imports.get(imports.size() - 1));
    int to = rules.start(rules.type());
    return rules.apply(List.of(JavaFile.replace(from, to, comment)));
  }
}
