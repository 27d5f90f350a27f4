package org.minitri.lab.internal.changes;

import java.util.ArrayList;
import java.util.List;
import org.minitri.lab.internal.LabLanguage;
import org.minitri.scanner.internal.CommentForm;

/** A new form of comment. */
record CommentChange(Dialect dialect, CommentForm form) implements Change {
  static List<CommentChange> allIn(Dialect dialect) {
    return dialect.language.underTest().vocabulary().comments().stream()
        .filter(form -> !dialect.base.underTest().vocabulary().comments().contains(form))
        .map(form -> new CommentChange(dialect, form))
        .toList();
  }

  @Override
  public String name() {
    return ("comment " + form.opener() + " " + form.closer()).strip();
  }

  @Override
  public String description() {
    String opener = Markdown.code(form.opener());
    if (form.endsWithLine()) {
      return opener + " starts a comment, which runs to the end of the line.\n\n";
    }
    return opener
        + " starts a comment, which may run over several lines. "
        + (form.nested() ? "Such comments nest: each ends at its own " : "It ends at the first ")
        + Markdown.code(form.closer())
        + ".\n\n";
  }

  /** Puts each comment before, between and after the tokens of some programs. */
  @Override
  public List<String> programs(int count) {
    List<String> comments = comments();
    List<String> programs = new ArrayList<>();
    for (String program :
        dialect.someInherited(any -> true, Math.max(count, 3 * comments.size()))) {
      String comment = comments.get(programs.size() / 3 % comments.size());
      List<LabLanguage.Token> tokens = dialect.language.scan(program);
      int gap = tokens.get(dialect.random.nextInt(tokens.size())).span().end();
      programs.add(
          switch (programs.size() % 3) {
            case 0 -> program + " " + comment.stripTrailing();
            case 1 -> comment + program;
            default -> program.substring(0, gap) + comment + program.substring(gap);
          });
    }
    return programs;
  }

  /** A comment may be empty, and may hold quotes, the marks of old comments, and its own. */
  private List<String> comments() {
    List<String> bodies = new ArrayList<>(List.of(" a note ", "", " it's \"1 ( "));
    dialect
        .base
        .underTest()
        .vocabulary()
        .comments()
        .forEach(old -> bodies.add(" " + old.opener() + " a "));
    bodies.add(" " + form.opener() + " inner " + (form.nested() ? form.closer() + " outer " : ""));
    if (!form.endsWithLine()) {
      bodies.addAll(
          List.of(
              " two\nlines ",
              form.closer().substring(0, 1),
              " a " + form.closer() + " " + form.opener() + " b "));
    }
    String closer = form.endsWithLine() ? "\n" : form.closer();
    return bodies.stream().map(body -> form.opener() + body + closer).toList();
  }
}
