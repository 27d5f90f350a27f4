package org.minitri.lab.internal.grade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.MethodTree;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.apache.commons.text.StringEscapeUtils;
import org.minitri.lab.internal.JavaFile;
import org.minitri.source.Edit;

/**
 * Compiles as much of a submission as it can. A method with an error is replaced by one that
 * throws, and a file with an error outside its methods is left out, so that an error costs only the
 * tests that reach it.
 */
final class Compilation {
  /** The compiler reports syntax, then names and types, then flow, so one round is not enough. */
  private static final int MOST_ROUNDS = 12;

  private static final int MOST_ERRORS_SHOWN = 5;

  private static final String THROW = "{ throw new java.lang.UnknownError(\"a compile error at ";

  private final Map<String, String> sources;
  private final Set<String> errors = new LinkedHashSet<>();
  private boolean fileLeftOut;

  private Compilation(Map<String, String> sources) {
    this.sources = new TreeMap<>(sources);
  }

  /** Writes what classes it can to a folder, and returns the first errors. */
  static List<String> run(Map<String, String> sources, Path classPath, Path output)
      throws IOException {
    Compilation compilation = new Compilation(sources);
    try {
      for (int round = 0; round < MOST_ROUNDS && !compilation.sources.isEmpty(); round++) {
        List<Diagnostic<? extends JavaFileObject>> found = compilation.compile(classPath, output);
        if (found.isEmpty()) {
          break;
        }
        compilation.cutOut(found);
      }
    } catch (StackOverflowError e) {
      compilation.errors.add("the sources are nested too deeply for the compiler");
    }
    return compilation.errors.stream().limit(MOST_ERRORS_SHOWN).toList();
  }

  private List<Diagnostic<? extends JavaFileObject>> compile(Path classPath, Path output)
      throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(found, Locale.ROOT, UTF_8)) {
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of(classPath));
      files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(output));
      List<JavaFileObject> units = new ArrayList<>();
      sources.forEach((path, text) -> units.add(JavaFile.forCompiler(path, text)));
      List<String> options =
          List.of("--release", "17", "-proc:none", "-g", "-XDstringConcat=inline");
      boolean compiled =
          compiler.getTask(Writer.nullWriter(), files, found, options, null, units).call();
      List<Diagnostic<? extends JavaFileObject>> faults =
          found.getDiagnostics().stream()
              .filter(one -> one.getKind() == Diagnostic.Kind.ERROR)
              .toList();
      if (!compiled && faults.isEmpty()) {
        errors.add("the compiler gave up without a message");
      }
      return faults;
    }
  }

  private void cutOut(List<Diagnostic<? extends JavaFileObject>> found) throws IOException {
    Map<String, List<Diagnostic<?>>> byFile = new TreeMap<>();
    for (Diagnostic<? extends JavaFileObject> error : found) {
      if (error.getSource() == null) {
        throw new IOException("the compiler failed: " + error.getMessage(Locale.ROOT));
      }
      byFile.computeIfAbsent(error.getSource().getName(), path -> new ArrayList<>()).add(error);
    }
    // Once a file is gone, the errors that follow are ours rather than the student's.
    boolean report = !fileLeftOut;
    byFile.forEach((path, inFile) -> cutOut(path, inFile, report));
  }

  /** Cuts out methods up to the first error that is in none: an earlier one may have caused it. */
  private void cutOut(String path, List<Diagnostic<?>> inFile, boolean report) {
    JavaFile file = new JavaFile(requireNonNull(sources.get(path)));
    Map<BlockTree, Edit> edits = new LinkedHashMap<>();
    for (Diagnostic<?> error : inFile) {
      Optional<BlockTree> body = bodyAround(file, error.getPosition());
      if (body.isEmpty() && !edits.isEmpty()) {
        break;
      }
      if (report && !body.map(edits::containsKey).orElse(false)) {
        errors.add(describe(path, error));
      }
      if (body.isEmpty()) {
        sources.remove(path);
        fileLeftOut = true;
        return;
      }
      String reason = report ? describe(path, error) : errors.iterator().next();
      edits.putIfAbsent(
          body.get(), file.replace(body.get(), thrower(file.text(body.get()), reason)));
    }
    sources.put(path, file.apply(List.copyOf(edits.values())).text());
  }

  /** Returns the outermost method body around an offset, unless it has been cut out already. */
  private static Optional<BlockTree> bodyAround(JavaFile file, long offset) {
    return file.all(MethodTree.class).stream()
        .map(MethodTree::getBody)
        .filter(body -> body != null && file.start(body) <= offset && offset < file.end(body))
        .findFirst()
        .filter(body -> !file.text(body).startsWith(THROW));
  }

  /** Returns a body with as many lines as the old one, so that line numbers stay right. */
  private static String thrower(String old, String reason) {
    return THROW
        + StringEscapeUtils.escapeJava(reason)
        + "\");"
        + old.replaceAll("[^\r\n]", "")
        + "}";
  }

  private static String describe(String path, Diagnostic<?> error) {
    String message =
        error
            .getMessage(Locale.ROOT)
            .lines()
            .limit(2)
            .map(line -> line.strip().replaceAll(" +", " "))
            .collect(Collectors.joining("; "));
    return Submission.fileName(path) + ":" + error.getLineNumber() + ": " + message;
  }
}
