package org.minitri.skeleton.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Source files in the making. Each gets its package line, the imports that it needs, and breaks.
 */
public final class JavaFiles {
  /** An import, and a name in the code that calls for it. */
  public record Import(String name, String declaration) {
    public static Import of(String qualified) {
      return new Import(qualified.substring(qualified.lastIndexOf('.') + 1), qualified);
    }

    public static Import ofToken(String constant) {
      return new Import(constant, "static frontend.scanner.TokenKind.*");
    }
  }

  /** Matches each name in code, and takes comments and literals whole, to pass over them. */
  private static final Pattern NAME =
      Pattern.compile(
          "//.*|/\\*(?s:.*?)\\*/|\"(?:\\\\.|[^\"\\\\])*+\"|'\\\\?.'|\\.?\\p{javaJavaIdentifierPart}+");

  private final String folder;
  private final SortedMap<String, String> files = new TreeMap<>();

  /** Takes the folder of the unnamed package, such as {@code src/main/java}. */
  public JavaFiles(String folder) {
    this.folder = folder;
  }

  /**
   * Adds a class from the template of its name. A template has its own imports, of which some go.
   */
  public void add(String packageName, String type, Template template) {
    List<Import> imports = new ArrayList<>();
    StringBuilder body = new StringBuilder();
    for (String line : template.fillResource(type + ".java.txt").lines().toList()) {
      if (line.startsWith("import ")) {
        Import declared = Import.of(line.substring("import ".length(), line.length() - 1));
        imports.add(declared.name.equals("*") ? Import.ofToken("END_OF_TEXT") : declared);
      } else {
        body.append(line).append('\n');
      }
    }
    add(packageName, type, body.toString().strip(), imports);
  }

  public void add(String packageName, String type, String body, Collection<Import> offered) {
    Set<String> names = new HashSet<>();
    NAME.matcher(body).results().forEach(name -> names.add(name.group()));
    Set<String> statics = new TreeSet<>();
    Set<String> types = new TreeSet<>();
    for (Import offer : offered) {
      String declaration = offer.declaration;
      boolean isAtHand =
          declaration.equals(packageName + "." + offer.name)
              || declaration.equals(packageName + "." + type + "." + offer.name);
      if (names.contains(offer.name) && !isAtHand) {
        (declaration.startsWith("static ") ? statics : types).add(declaration);
      }
    }
    List<String> lines =
        JavaText.paragraphs(
            List.of(
                List.of("package " + packageName + ";"),
                importLines(statics),
                importLines(types),
                body.lines().flatMap(line -> LineBreaker.broken(line).stream()).toList()));
    String path = folder + "/" + packageName.replace('.', '/') + "/" + type + ".java";
    files.put(path, String.join("\n", lines) + "\n");
  }

  private static List<String> importLines(Set<String> declarations) {
    return declarations.stream().map(declaration -> "import " + declaration + ";").toList();
  }

  /** Returns the text of each file, by its path. */
  public SortedMap<String, String> byPath() {
    return files;
  }
}
