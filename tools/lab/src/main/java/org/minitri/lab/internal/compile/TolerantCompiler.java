package org.minitri.lab.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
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
import org.minitri.skeleton.internal.files.FileTrees;
import org.minitri.source.Edit;
import org.minitri.source.Span;

/**
 * Compiles as much of a submission as it can. A method with an error gets a {@linkplain
 * MethodStandIns stand-in}, any other declaration with an error is dropped, and only as a last
 * resort is a file left out. So an error costs only the tests that reach it.
 */
public final class TolerantCompiler {
  /** The compiler reports syntax, then names and types, then flow, so one round is not enough. */
  private static final int MOST_ROUNDS = 24;

  /** A file that needs more is left out, while there are still rounds for the others. */
  private static final int MOST_ROUNDS_OF_DROPPING = 8;

  private static final int MOST_ERRORS_SHOWN = 5;

  private final Map<String, String> sources;
  private final Set<String> errors = new LinkedHashSet<>();
  private final Map<String, Integer> roundsOfDropping = new HashMap<>();
  private final MethodStandIns standIns;
  private boolean fileLeftOut;

  private TolerantCompiler(Map<String, String> sources, Map<String, String> solution) {
    this.standIns = new MethodStandIns(solution);
    this.sources = new TreeMap<>(sources);
  }

  /** Writes what classes it can to a folder, and returns the first errors. */
  public static List<String> run(
      Map<String, String> sources, Map<String, String> solution, Path classPath, Path output)
      throws IOException {
    TolerantCompiler compilation = new TolerantCompiler(sources, solution);
    try {
      compilation.sources.replaceAll(compilation::matchBraces);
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

  /**
   * Cuts out what has errors. A syntax error outside the methods is dealt with alone, since it may
   * have come of an earlier one, and may cause later ones.
   */
  private void cutOut(String path, List<Diagnostic<?>> inFile, boolean report) {
    JavaFile file = new JavaFile(requireNonNull(sources.get(path)));
    boolean mayDrop = roundsOfDropping.getOrDefault(path, 0) < MOST_ROUNDS_OF_DROPPING;
    boolean dropped = false;
    List<Edit> edits = new ArrayList<>();
    for (Diagnostic<?> error : inFile) {
      long offset = error.getPosition();
      if (edits.stream().anyMatch(e -> e.span().start() <= offset && offset < e.span().end())) {
        continue;
      }
      Optional<MethodTree> method = methodAround(file, offset);
      Optional<BlockTree> body = method.map(MethodTree::getBody);
      Optional<Span> declaration =
          body.isEmpty() && mayDrop ? declarationAround(file, (int) offset) : Optional.empty();
      if (body.isEmpty() && !edits.isEmpty() && (!file.isWellFormed() || declaration.isEmpty())) {
        break;
      }
      if (report && body.map(file::text).filter(MethodStandIns::isStandIn).isEmpty()) {
        errors.add(describe(path, error));
      }
      if (body.isPresent()) {
        String reason = report ? describe(path, error) : errors.iterator().next();
        edits.add(file.replace(body.get(), standIns.next(path, file, method.get(), error, reason)));
      } else if (declaration.isPresent()) {
        Span span = declaration.get();
        edits.removeIf(e -> e.span().start() < span.end() && span.start() < e.span().end());
        edits.add(
            new Edit(span, JavaTextSearch.blank(file.text().substring(span.start(), span.end()))));
        dropped = true;
        if (!file.isWellFormed()) {
          break;
        }
      } else {
        sources.remove(path);
        fileLeftOut = true;
        return;
      }
    }
    roundsOfDropping.merge(path, dropped ? 1 : 0, Integer::sum);
    sources.put(path, file.apply(edits).text());
  }

  /** Cuts out the methods whose braces do not match, before they mislead the compiler. */
  private String matchBraces(String path, String text) {
    List<Edit> edits = new ArrayList<>();
    for (UnmatchedBraces.Fault fault : UnmatchedBraces.faults(text)) {
      String old = text.substring(fault.span().start(), fault.span().end());
      long line = text.substring(0, fault.span().start()).lines().count();
      String where = (fault.isBody() ? "in " : "after ") + fault.method();
      String error = FileTrees.fileName(path) + ":" + line + ": the braces do not match " + where;
      errors.add(error);
      String balanced =
          fault.isBody()
              ? standIns.next(path, fault.method(), old, error)
              : JavaTextSearch.blank(old);
      edits.add(new Edit(fault.span(), balanced + (fault.closesClass() ? "}" : "")));
    }
    return Edit.apply(text, edits);
  }

  /**
   * Returns the smallest import, annotation or member around an offset. For a syntax error that is
   * in none, such as a stray word, it is the line.
   */
  private static Optional<Span> declarationAround(JavaFile file, int offset) {
    List<ClassTree> classes = file.all(ClassTree.class);
    if (offset < 0 || classes.isEmpty()) {
      return Optional.empty();
    }
    List<Tree> declarations = new ArrayList<>(file.all(ImportTree.class));
    declarations.addAll(file.all(AnnotationTree.class));
    classes.forEach(type -> declarations.addAll(type.getMembers()));
    return declarations.stream()
        .filter(tree -> file.start(tree) >= 0 && file.start(tree) < file.end(tree))
        .map(tree -> new Span(file.start(tree), file.end(tree)))
        .filter(span -> span.start() <= offset && offset <= span.end())
        .min(Comparator.comparingInt(span -> span.end() - span.start()))
        .or(() -> file.isWellFormed() ? Optional.empty() : lineAround(file.text(), offset));
  }

  private static Optional<Span> lineAround(String text, int offset) {
    int start = text.lastIndexOf('\n', offset - 1) + 1;
    int end = text.indexOf('\n', offset);
    return Optional.of(new Span(start, end < 0 ? text.length() : end));
  }

  /** Returns the outermost method whose body has an offset, unless that body only throws. */
  private static Optional<MethodTree> methodAround(JavaFile file, long offset) {
    return file.all(MethodTree.class).stream()
        .filter(method -> method.getBody() != null)
        .filter(it -> file.start(it.getBody()) <= offset && offset < file.end(it.getBody()))
        .findFirst()
        .filter(method -> !MethodStandIns.isThrower(file.text(method.getBody())));
  }

  private static String describe(String path, Diagnostic<?> error) {
    String message =
        error
            .getMessage(Locale.ROOT)
            .lines()
            .limit(2)
            .map(line -> line.strip().replaceAll(" +", " "))
            .collect(Collectors.joining("; "));
    return FileTrees.fileName(path) + ":" + error.getLineNumber() + ": " + message;
  }
}
