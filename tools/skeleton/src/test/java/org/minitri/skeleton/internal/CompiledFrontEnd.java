package org.minitri.skeleton.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.minitri.differential.Answer;
import org.minitri.differential.LanguageOracle;
import org.minitri.parser.generated.LoadedLanguage;

/** A generated front end that has been compiled without a warning, and is run in this JVM. */
final class CompiledFrontEnd {
  static final String PARSER = "src/main/java/frontend/parser/Parser.java";
  private static final Pattern ERROR = Pattern.compile(":(\\d+):(\\d+): error: (.*)");

  record Run(int status, String out, String err) {}

  final LoadedLanguage language;
  final Map<String, String> sources;
  private final Path program;
  private final Method run;

  CompiledFrontEnd(LoadedLanguage language, Path folder) throws Exception {
    this(language, folder, UnaryOperator.identity());
  }

  /** Compiles a front end whose parser has been edited, as by a student. */
  CompiledFrontEnd(LoadedLanguage language, Path folder, UnaryOperator<String> edit)
      throws Exception {
    this.language = language;
    this.sources = FrontEndSources.of(language.definition()).sources();
    this.program = folder.resolve("program");
    sources.put(PARSER, edit.apply(sources.get(PARSER)));
    compile(sources, folder);
    ClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null);
    this.run =
        loader
            .loadClass("frontend.Main")
            .getMethod("run", String[].class, PrintStream.class, PrintStream.class);
  }

  private static void compile(Map<String, String> sources, Path folder) {
    List<JavaFileObject> files = new ArrayList<>();
    sources.forEach(
        (path, text) ->
            files.add(
                new SimpleJavaFileObject(
                    URI.create("string:///" + path), JavaFileObject.Kind.SOURCE) {
                  @Override
                  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                    return text;
                  }
                }));
    List<String> options =
        List.of(
            "-Xlint:all",
            "-proc:none",
            "-XDstringConcat=inline",
            "-cp",
            folder.toString(),
            "-d",
            folder.toString());
    StringWriter messages = new StringWriter();
    ToolProvider.getSystemJavaCompiler().getTask(messages, null, null, options, null, files).call();
    assertThat(messages.toString()).isEmpty();
  }

  Run run(String text) {
    return run(text.getBytes(UTF_8));
  }

  Run run(byte[] file) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    try {
      Files.write(program, file);
      String[] args = {program.toString()};
      int status =
          (int)
              run.invoke(
                  null, args, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
      return new Run(status, out.toString(UTF_8), err.toString(UTF_8).replace(program + ":", ":"));
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException(String.valueOf(e.getCause()), e);
    }
  }

  void assertAgreesWithTheTable(int cases) {
    LanguageOracle.of(language, this::answer).fuzz(1, cases).assertNoFinding();
  }

  private Answer answer(String text) {
    Run result = run(text);
    Matcher error = ERROR.matcher(result.err);
    return error.find()
        ? Answer.rejected(
            Integer.parseInt(error.group(1)), Integer.parseInt(error.group(2)), error.group(3))
        : Answer.accepted(result.out);
  }
}
