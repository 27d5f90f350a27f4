package org.minitri.lab.internal.derive;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.minitri.ast.Node;
import org.minitri.lab.internal.Lab;
import org.minitri.lab.internal.kit.Kit;
import org.minitri.lab.internal.worker.Worker;
import org.minitri.parser.Parser;
import org.minitri.scanner.Scanner;
import org.minitri.skeleton.internal.files.FileTrees;
import org.minitri.source.Source;

/** Gathers the {@link Kit} from a checkout. The build runs it. */
public final class KitBuilder {
  private static final String PARSER =
      "parser-handwritten/src/main/java/org/minitri/parser/handwritten";
  private static final List<String> LIBRARIES = List.of("source", "scanner", "ast", "parser-api");

  /** Scanners for loaded languages need a library that a student's project does not have. */
  private static final String NOT_AUTOMATON = "(?!org/minitri/scanner/internal/automaton/)";

  /** A class of each module or jar that a student's code may use. */
  private static final List<Class<?>> RUNTIME =
      List.of(
          Source.class, Scanner.class, Node.class, Parser.class, Nullable.class, JsonParser.class);

  private final Map<String, byte[]> files = new TreeMap<>();

  private KitBuilder() {}

  /** Takes the top of the checkout, and the zip file to write. */
  public static void main(String[] args) throws IOException, URISyntaxException {
    Path root = Path.of(args[0]);
    KitBuilder kit = new KitBuilder();
    Derivation derivation = new Derivation(name -> parserSource(root, name));
    for (Lab lab : Lab.builtIn()) {
      derivation.of(lab).forEach(kit::put);
    }
    for (String module : LIBRARIES) {
      kit.copy(root.resolve(module + "/src/main/java"), NOT_AUTOMATON + ".*\\.java", Kit.LIBRARY);
    }
    kit.put(Kit.LIBRARY + "LICENSE", Files.readString(root.resolve("LICENSE")));
    for (Class<?> member : RUNTIME) {
      kit.copyClasses(member, NOT_AUTOMATON + "(?!META-INF|module-info).*\\.class");
    }
    kit.copyClasses(Worker.class, "org/minitri/lab/internal/worker/.*\\.class");
    kit.copy(root.resolve("testprograms/valid"), ".*\\.(mt|tri)", Kit.CORPUS + "valid/");
    kit.copy(root.resolve("testprograms/erroneous"), ".*\\.(mt|tri)", Kit.CORPUS + "erroneous/");
    kit.put(Kit.TEXTS + "mini", rules(root.resolve("grammar/mini-triangle.ebnf")));
    kit.put(Kit.TEXTS + "triangle", rules(root.resolve("grammar/triangle.ebnf")));
    kit.put(Kit.TEXTS + "recovery", recoveryRule(root.resolve("docs/recovery.md")));
    FileTrees.writeZip(Path.of(args[1]), kit.files);
  }

  static String parserSource(Path root, String name) {
    try {
      return Files.readString(root.resolve(PARSER).resolve(name + ".java"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a grammar file's productions, without its comments and directives. */
  private static String rules(Path grammar) throws IOException {
    return Files.readAllLines(grammar).stream()
        .filter(line -> !line.startsWith("//"))
        .dropWhile(line -> !line.contains("::="))
        .takeWhile(line -> !line.startsWith("%"))
        .collect(Collectors.joining("\n"))
        .strip();
  }

  /** Returns the page's section on synch sets, without what it says of our own two parsers. */
  private static String recoveryRule(Path page) throws IOException {
    Matcher section =
        Pattern.compile("(?ms)^## The synch-set rule\n(.*?)(?=^## |^### Spans|\\z)")
            .matcher(String.join("\n", Files.readAllLines(page)));
    if (!section.find()) {
      throw new IllegalStateException("the handout needs \"The synch-set rule\" from " + page);
    }
    return Pattern.compile("\n\n")
        .splitAsStream(section.group(1).strip())
        .filter(paragraph -> !paragraph.contains("hand-written"))
        .collect(Collectors.joining("\n\n"));
  }

  /** Copies from the folder or the jar that a class was loaded from. */
  private void copyClasses(Class<?> member, String pattern) throws IOException, URISyntaxException {
    Path home = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (Files.isDirectory(home)) {
      copy(home, pattern, Kit.RUNTIME);
    } else {
      try (FileSystem jar = FileSystems.newFileSystem(home)) {
        copy(jar.getPath("/"), pattern, Kit.RUNTIME);
      }
    }
  }

  private void copy(Path folder, String pattern, String target) throws IOException {
    for (Map.Entry<String, Path> file : FileTrees.list(folder).entrySet()) {
      if (file.getKey().matches(pattern)) {
        files.put(target + file.getKey(), Files.readAllBytes(file.getValue()));
      }
    }
  }

  private void put(String path, String text) {
    files.put(path, text.getBytes(UTF_8));
  }
}
