package org.minitri.grammar.internal.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.WrittenDirective;
import org.minitri.grammar.internal.wording.NounPhrases;
import org.minitri.scanner.internal.CommentForm;
import org.minitri.source.Diagnostic;

/**
 * What the {@code %token}, {@code %comment}, {@code %ignore-case} and {@code %extension} lines say.
 */
public final class TokenDirectives {
  private final List<Diagnostic> diagnostics;
  private final Map<String, TokenDefinition> tokens = new LinkedHashMap<>();
  private final List<CommentForm> comments = new ArrayList<>();
  private final List<String> extensions = new ArrayList<>();
  private boolean ignoresCase;

  /** Reads the lines in order. A later one for the same token or opener replaces the earlier. */
  public TokenDirectives(List<WrittenDirective> lines, List<Diagnostic> diagnostics) {
    this.diagnostics = diagnostics;
    for (WrittenDirective line : lines) {
      switch (line.name()) {
        case "token" -> readToken(line);
        case "comment" -> readComment(line);
        case "extension" -> readExtensions(line);
        case "ignore-case" -> ignoresCase = true;
        default -> {}
      }
    }
  }

  /** A line without a pattern only declares names, as the workbench's grammars may. */
  private void readToken(WrittenDirective line) {
    List<Lexeme> words = line.words();
    if (words.size() < 2
        || !(words.get(1).text().equals("=") || words.get(1).kind() == Lexeme.Kind.PATTERN)) {
      return;
    }
    boolean described = words.size() == 4 && words.get(3).kind() == Lexeme.Kind.QUOTED;
    if ((words.size() != 3 && !described) || words.get(2).kind() != Lexeme.Kind.PATTERN) {
      refuse(line, "write %token NAME = /pattern/, and perhaps a description in quotes");
      return;
    }
    String name = words.get(0).text();
    TokenDefinition replaced = tokens.get(name);
    String description = replaced == null ? NounPhrases.of(name) : replaced.description();
    tokens.put(
        name,
        new TokenDefinition(
            name,
            words.get(2).text(),
            described ? words.get(3).text() : description,
            words.get(2).span()));
  }

  private void readComment(WrittenDirective line) {
    List<Lexeme> words = line.words();
    if (words.size() == 1 && words.get(0).isName("none")) {
      comments.clear();
      return;
    }
    boolean nested = words.size() == 3 && words.get(2).isName("nested");
    List<Lexeme> marks = nested ? words.subList(0, 2) : words;
    boolean wellFormed = marks.size() == 1 || marks.size() == 2;
    for (Lexeme mark : marks) {
      wellFormed &=
          mark.kind() == Lexeme.Kind.QUOTED
              && !mark.text().isEmpty()
              && !Character.isWhitespace(mark.text().charAt(0));
    }
    if (!wellFormed) {
      refuse(line, "write %comment \"#\", or %comment \"(*\" \"*)\", which nested may follow");
      return;
    }
    String opener = marks.get(0).text();
    comments.removeIf(form -> form.opener().equals(opener));
    comments.add(new CommentForm(opener, marks.size() == 2 ? marks.get(1).text() : "", nested));
  }

  private void readExtensions(WrittenDirective line) {
    if (line.words().isEmpty()) {
      refuse(line, "write %extension \".pl0\"");
    }
    for (Lexeme word : line.words()) {
      if (word.kind() == Lexeme.Kind.QUOTED && word.text().length() > 0) {
        extensions.add(word.text().startsWith(".") ? word.text() : "." + word.text());
      } else {
        refuse(line, "write %extension \".pl0\", with the quotes");
        return;
      }
    }
  }

  private void refuse(WrittenDirective line, String help) {
    diagnostics.add(
        Diagnostic.error("bad-directive", "this %" + line.name() + " cannot be read", line.span())
            .withHelp(help));
  }

  /** Returns the tokens with patterns by name, in the order in which they were first defined. */
  public Map<String, TokenDefinition> tokens() {
    return tokens;
  }

  public List<CommentForm> comments() {
    return comments;
  }

  /** Returns the endings of the language's files, each with its dot. */
  public List<String> extensions() {
    return extensions;
  }

  public boolean ignoresCase() {
    return ignoresCase;
  }
}
