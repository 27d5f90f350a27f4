package org.minitri.skeleton.internal;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.minitri.grammar.internal.language.LanguageDefinition;
import org.minitri.skeleton.internal.ast.AstFiles;
import org.minitri.skeleton.internal.ast.NodeTypes;
import org.minitri.skeleton.internal.parser.ParserFiles;
import org.minitri.skeleton.internal.parser.RuleMethod;
import org.minitri.skeleton.internal.rules.Rules;
import org.minitri.skeleton.internal.scanner.ScannerFiles;
import org.minitri.skeleton.internal.scanner.TokenNames;
import org.minitri.skeleton.internal.text.JavaFiles;
import org.minitri.skeleton.internal.text.Template;
import org.minitri.source.internal.LargeStack;

/** The sources of a front end for one language. They need nothing but the JDK. */
public final class FrontEndSources {
  private final JavaFiles files = new JavaFiles("src/main/java");
  private final List<RuleMethod> methods;

  private FrontEndSources(LanguageDefinition language) {
    Rules rules = new Rules(language);
    NodeTypes types = new NodeTypes(rules);
    TokenNames tokens = new TokenNames(language);
    ParserFiles parser = new ParserFiles(rules, types, tokens);
    files.add("frontend", "Main", new Template());
    for (String type : List.of("Source", "Span", "Position", "Diagnostic")) {
      files.add("frontend.source", type, new Template());
    }
    ScannerFiles.addTo(files, language, tokens);
    AstFiles.addTo(files, rules, types);
    parser.addTo(files);
    this.methods = parser.methods();
  }

  public static FrontEndSources of(LanguageDefinition language) {
    return LargeStack.call(() -> new FrontEndSources(language));
  }

  /** Returns the text of each source file, by its path in the project. */
  public SortedMap<String, String> sources() {
    return new TreeMap<>(files.byPath());
  }

  /** Returns the parser's rule methods, in their order there. */
  public List<RuleMethod> methods() {
    return methods;
  }

  /** Returns a pom that builds {@code target/frontend.jar}, and whose tests have only JUnit. */
  public static String plainPom() {
    return new Template().fillResource("pom.xml");
  }
}
