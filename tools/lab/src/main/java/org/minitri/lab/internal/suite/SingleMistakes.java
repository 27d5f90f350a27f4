package org.minitri.lab.internal.suite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.minitri.ast.SyntaxNode;
import org.minitri.lab.internal.LabLanguage;
import org.minitri.source.Edit;
import org.minitri.source.Span;

/**
 * Makes one mistake in a valid program, once for each kind of place: a token is left out, replaced
 * or added, or a whole phrase is left out. Random mistakes alone would miss many an {@code accept}
 * and many a member of a synch set.
 */
final class SingleMistakes {
  private final ReferenceParser reference;
  private final Supplier<String> anyToken;
  private final boolean onlyAtOnce;

  /** Whether places are told apart only by their token and its node, which makes far fewer. */
  private final boolean isSparing;

  private final Set<List<String>> places = new HashSet<>();
  private final Map<String, TestCase> cases = new LinkedHashMap<>();

  /**
   * Prepares to break programs.
   *
   * @param onlyAtOnce whether the first error must be at the mistake. A parser that reads further
   *     reads constructs that the valid program does not have.
   */
  SingleMistakes(ReferenceParser reference, Supplier<String> anyToken, boolean onlyAtOnce) {
    this.reference = reference;
    this.anyToken = anyToken;
    this.onlyAtOnce = onlyAtOnce;
    this.isSparing = reference.protocol().isSlow();
  }

  /** Returns a test for each kind of place that these programs have, and no earlier ones had. */
  List<TestCase> in(List<String> programs) {
    cases.clear();
    programs.stream().sorted(reference.smallestFirst()).forEach(this::breakUp);
    return List.copyOf(cases.values());
  }

  private void breakUp(String program) {
    List<LabLanguage.Token> tokens = new ArrayList<>(reference.language().scan(program));
    int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).span().end();
    tokens.add(new LabLanguage.Token("", "", new Span(end, end)));
    String[] owners = new String[tokens.size()];
    Arrays.fill(owners, "");
    leaveOut(reference.language().tree(program), program, tokens, owners);
    for (int i = 0; i < tokens.size(); i++) {
      Span token = tokens.get(i).span();
      String kind = tokens.get(i).symbol();
      String before = i == 0 || isSparing ? "" : owners[i - 1];
      edit(List.of("left out", owners[i], kind), program, token, "");
      edit(List.of("replaced", before, owners[i], kind), program, token, anyToken.get());
      if (!isSparing) {
        Span gap = new Span(token.start(), token.start());
        edit(List.of("added", owners[i], kind), program, gap, anyToken.get());
      }
    }
  }

  /** Leaves out each phrase in turn, and notes the innermost node of each token. */
  private void leaveOut(
      SyntaxNode node, String program, List<LabLanguage.Token> tokens, String[] owners) {
    int next = 0;
    for (;
        next < tokens.size() - 1 && tokens.get(next).span().start() < node.span().end();
        next++) {
      if (tokens.get(next).span().start() >= node.span().start()) {
        owners[next] = node.kind();
      }
    }
    String after = isSparing ? "" : tokens.get(next).symbol();
    edit(List.of(reference.language().categoryOf(node), after), program, node.span(), "");
    node.children().forEach(child -> leaveOut(child, program, tokens, owners));
  }

  private void edit(List<String> place, String program, Span span, String replacement) {
    if (!places.contains(place)) {
      String edited = Edit.apply(program, List.of(new Edit(span, " " + replacement + " ")));
      String broken = String.join(" ", reference.words(edited));
      if (!reference.isValid(broken) && (!onlyAtOnce || showsAtOnce(broken, program))) {
        places.add(place);
        cases.putIfAbsent(broken, new TestCase(broken, "", program));
      }
    }
  }

  private boolean showsAtOnce(String broken, String program) {
    int error = reference.language().answer(broken).errors().get(0);
    List<String> read = reference.words(broken.substring(0, error));
    return Collections.indexOfSubList(reference.words(program), read) == 0;
  }
}
