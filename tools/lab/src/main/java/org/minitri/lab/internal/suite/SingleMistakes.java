package org.minitri.lab.internal.suite;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.minitri.ast.Walker;
import org.minitri.differential.internal.generation.Speller;
import org.minitri.scanner.Language;
import org.minitri.scanner.Tokens;
import org.minitri.source.Edit;
import org.minitri.source.Span;

/**
 * Makes one mistake in a valid program, once for each kind of place: a token is left out, replaced
 * or added, or a whole phrase is left out. Random mistakes alone would miss many an {@code accept}
 * and many a member of a synch set.
 */
final class SingleMistakes {
  private final ReferenceParser reference;
  private final SplittableRandom random;
  private final Speller speller;
  private final Set<List<Object>> places = new HashSet<>();
  private final Map<String, TestCase> cases = new LinkedHashMap<>();

  private SingleMistakes(ReferenceParser reference, Language language, SplittableRandom random) {
    this.reference = reference;
    this.random = random;
    this.speller = new Speller(language, random);
  }

  static List<TestCase> in(
      List<String> programs,
      ReferenceParser reference,
      Language language,
      SplittableRandom random) {
    SingleMistakes slips = new SingleMistakes(reference, language, random);
    programs.stream().sorted(reference.smallestFirst()).forEach(slips::breakUp);
    return List.copyOf(slips.cases.values());
  }

  private void breakUp(String program) {
    Tokens tokens = reference.scan(program);
    String[] owners = new String[tokens.size()];
    Arrays.fill(owners, "");
    Walker.walk(
        reference.parse(program).program(),
        (node, depth) -> {
          int next = 0;
          for (; next < tokens.size() - 1 && tokens.start(next) < node.span().end(); next++) {
            if (tokens.start(next) >= node.span().start()) {
              owners[next] = node.kind();
            }
          }
          Class<?> category = node.getClass().getInterfaces()[0];
          slip(List.of(category, tokens.kind(next)), program, node.span(), "");
        });
    for (int i = 0; i < tokens.size(); i++) {
      Span token = tokens.span(i);
      slip(List.of("left out", owners[i], tokens.kind(i)), program, token, "");
      String before = i == 0 ? "" : owners[i - 1];
      slip(
          List.of("replaced", before, owners[i], tokens.kind(i)),
          program,
          token,
          speller.anyToken());
      slip(
          List.of("added", owners[i], tokens.kind(i)),
          program,
          new Span(token.start(), token.start()),
          speller.anyToken());
    }
  }

  private void slip(List<Object> place, String program, Span span, String replacement) {
    if (!places.contains(place)) {
      String edited = Edit.apply(program, List.of(new Edit(span, " " + replacement + " ")));
      String broken = String.join(" ", SmallPrograms.words(reference.scan(edited)));
      if (!reference.isValid(broken)) {
        places.add(place);
        cases.putIfAbsent(broken, new TestCase(broken, "", program));
      }
    }
  }
}
