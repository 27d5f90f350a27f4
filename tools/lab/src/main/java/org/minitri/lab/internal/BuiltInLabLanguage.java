package org.minitri.lab.internal;

import org.minitri.ast.SyntaxNode;
import org.minitri.differential.internal.generation.BuiltInLanguage;
import org.minitri.differential.internal.generation.LanguageUnderTest;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.parser.internal.TreeParser;
import org.minitri.scanner.Language;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.Tokens;
import org.minitri.source.Source;

/** Mini-Triangle or Triangle, for which the hand-written parser says what is right. */
public record BuiltInLabLanguage(Language language) implements LabLanguage {
  private static final Parser PARSER = new HandwrittenParser();

  @Override
  public String word() {
    return language == Language.TRIANGLE ? "triangle" : "mini";
  }

  @Override
  public LanguageUnderTest underTest() {
    return BuiltInLanguage.of(language);
  }

  @Override
  public TreeParser parser() {
    return TreeParser.of(PARSER);
  }

  @Override
  public String categoryOf(SyntaxNode node) {
    return node.getClass().getInterfaces()[0].getSimpleName();
  }

  /** Returns the name of the class that has the rule methods. */
  public String rulesClass() {
    return language == Language.TRIANGLE ? "TriangleParser" : "MiniTriangleParser";
  }

  public Tokens tokens(String program) {
    return Scanner.scan(Source.of("", program), language);
  }

  public ParseResult parse(String program) {
    return PARSER.parse(tokens(program));
  }

  @Override
  public String toString() {
    return language.toString();
  }
}
