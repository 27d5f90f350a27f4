package org.minitri.lab.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.minitri.source.Edit;
import org.minitri.source.Span;

/**
 * A Java source with its syntax tree. It is changed by edits of its text, which keep its layout.
 */
public final class JavaFile {
  private final String text;
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final boolean wellFormed;

  /** Parses a text, as far as its syntax errors allow. */
  public JavaFile(String text) {
    this.text = text;
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    null,
                    null,
                    found,
                    List.of("-proc:none"),
                    null,
                    List.of(forCompiler("Any.java", text)));
    try {
      unit = task.parse().iterator().next();
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    positions = Trees.instance(task).getSourcePositions();
    wellFormed =
        found.getDiagnostics().stream().noneMatch(one -> one.getKind() == Diagnostic.Kind.ERROR);
  }

  /** Says whether the text is free of syntax errors. */
  public boolean isWellFormed() {
    return wellFormed;
  }

  /** Returns a text as the compiler takes it. Its {@code getName()} is {@code path}. */
  public static JavaFileObject forCompiler(String path, String text) {
    return new SimpleJavaFileObject(URI.create("text:/source"), JavaFileObject.Kind.SOURCE) {
      @Override
      public String getName() {
        return path;
      }

      @Override
      public URI toUri() {
        return URI.create("text:/" + URLEncoder.encode(path, UTF_8).replace("%2F", "/"));
      }

      @Override
      public boolean isNameCompatible(String className, JavaFileObject.Kind kind) {
        return ("/" + path).endsWith("/" + className + kind.extension);
      }

      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }
    };
  }

  public String text() {
    return text;
  }

  public String text(Tree tree) {
    return text.substring(start(tree), end(tree));
  }

  public int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  public int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }

  /** Returns the first class of the file. */
  public ClassTree type() {
    return all(ClassTree.class).get(0);
  }

  /** Returns the trees of one type, in source order. */
  public <T extends Tree> List<T> all(Class<T> type) {
    return all(type, unit);
  }

  public static <T extends Tree> List<T> all(Class<T> type, Tree root) {
    List<T> found = new ArrayList<>();
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void nothing) {
        if (type.isInstance(tree)) {
          found.add(type.cast(tree));
        }
        return super.scan(tree, null);
      }
    }.scan(root, null);
    return found;
  }

  public Edit replace(Tree tree, String replacement) {
    return replace(start(tree), end(tree), replacement);
  }

  public static Edit replace(int start, int end, String replacement) {
    return new Edit(new Span(start, end), replacement);
  }

  /** Returns the file after edits that do not overlap. */
  public JavaFile apply(List<Edit> edits) {
    List<Edit> inOrder = new ArrayList<>(edits);
    inOrder.sort(Comparator.comparingInt(edit -> edit.span().start()));
    return edits.isEmpty() ? this : new JavaFile(Edit.apply(text, inOrder));
  }

  /** Returns the file after the edits that a rule asks for at each tree of one type. */
  public <T extends Tree> JavaFile rewrite(Class<T> type, Function<T, List<Edit>> rule) {
    return apply(all(type).stream().flatMap(tree -> rule.apply(tree).stream()).toList());
  }
}
