package org.minitri.skeleton.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.minitri.grammar.internal.inheritance.BaseFiles;
import org.minitri.grammar.internal.language.LanguageDefinition;
import org.minitri.parser.generated.LanguageFileException;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.scanner.Language;
import org.minitri.skeleton.internal.text.JavaFiles;
import org.minitri.skeleton.internal.text.JavaText;
import org.minitri.skeleton.internal.text.Template;

/** A whole project: a front end with its grammar, its tests, and all that they need. */
public final class Skeleton {
  private Skeleton() {}

  /** Loads a built-in language from its language file. */
  public static LoadedLanguage builtIn(Language language) {
    try {
      return LoadedLanguage.load(BaseFiles.of(language));
    } catch (LanguageFileException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the content of each file, by its path in the project. */
  public static SortedMap<String, byte[]> of(LoadedLanguage language) throws IOException {
    LanguageDefinition definition = language.definition();
    FrontEndSources frontEnd = FrontEndSources.of(definition);
    Map<String, String> grammars = GrammarCopies.of(definition);
    String grammar = grammars.keySet().iterator().next();
    TestPrograms programs = new TestPrograms(language);
    Template template =
        new Template()
            .when("fuzzing", true)
            .when("leaves", definition.givesParseTree())
            .with("grammar", grammar)
            .with("grammarLiteral", JavaText.literal(grammar))
            .with("extensionLiteral", JavaText.literal(programs.extension()))
            .with("sample", programs.sample());
    JavaFiles tests = new JavaFiles("src/test/java");
    tests.add("frontend", "FuzzTest", template);
    tests.add("frontend", "TestProgramsTest", template);

    Map<String, String> texts = frontEnd.sources();
    texts.putAll(tests.byPath());
    texts.putAll(programs.byPath());
    grammars.forEach((name, text) -> texts.put("grammar/" + name, text));
    texts.put("pom.xml", template.fillResource("pom.xml"));
    texts.put("README.md", template.fillResource("README.md"));
    texts.put(".gitignore", "target/\n");

    SortedMap<String, byte[]> files = new TreeMap<>();
    texts.forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
    files.put("lib/minitri-testing.jar", TestingJar.bytes());
    return files;
  }
}
