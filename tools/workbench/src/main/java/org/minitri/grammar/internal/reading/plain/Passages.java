package org.minitri.grammar.internal.reading.plain;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.minitri.grammar.internal.reader.Lexeme;
import org.minitri.grammar.internal.reader.Lexeme.Kind;
import org.minitri.grammar.internal.reading.log.ReadingLog;
import org.minitri.grammar.internal.reading.tokens.TokenRules;
import org.minitri.source.Span;

/**
 * The runs of rules between a document's prose and fences. Not all of them are the grammar: some
 * are sample programs, and some give the grammar again, rewritten.
 */
final class Passages {
  /** A run of rules. It is set apart if more than a comment stands before it. */
  private record Passage(List<OpenRule> rules, boolean setApart) {
    Set<String> heads() {
      return rules.stream().map(rule -> rule.head().text()).collect(toSet());
    }

    Stream<Lexeme> words() {
      return rules.stream().flatMap(rule -> rule.raw().words().stream());
    }

    boolean hasOnlyWeakArrows() {
      return rules.stream().allMatch(rule -> rule.hasWeakArrow);
    }

    Span span() {
      return new Span(
          rules.get(0).head().span().start(), rules.get(rules.size() - 1).raw().span().end());
    }
  }

  private final List<Passage> passages = new ArrayList<>();
  private final List<Span> leftOut = new ArrayList<>();
  private boolean interrupted = true;
  private boolean setApart;
  private boolean afterComment;
  private boolean hasFences;

  void commentIf(boolean onItsOwnLine) {
    afterComment |= onItsOwnLine;
  }

  void fence() {
    hasFences = true;
    interrupted = true;
    setApart = true;
  }

  void prose(Span line, boolean hasWords) {
    interrupted = true;
    setApart |= hasWords;
    if (hasWords) {
      leftOut.add(line);
    }
  }

  /** Adds a rule when it ends. A comment that was met by then stands before the next rule. */
  void add(OpenRule rule) {
    if (interrupted) {
      passages.add(new Passage(new ArrayList<>(), setApart));
    }
    passages.get(passages.size() - 1).rules.add(rule);
    interrupted = afterComment;
    afterComment = false;
    setApart = false;
  }

  boolean isEmpty() {
    return passages.isEmpty();
  }

  /** Returns the first line that is no rule. */
  Optional<Span> firstProse() {
    return leftOut.stream().findFirst();
  }

  /** Returns the rules of the grammar, and logs what is left out. */
  List<OpenRule> rules(ReadingLog log) {
    List<Passage> chosen = passages.size() < 2 ? passages : oneVersion(withoutSamples(), log);
    if (chosen.size() < passages.size()) {
      Set<Span> read = chosen.stream().map(Passage::span).collect(toSet());
      log.dismiss(
          passages.stream().map(Passage::span).filter(span -> !read.contains(span)).toList());
    }
    if (!leftOut.isEmpty()) {
      log.note("Left out, as no part of a rule: " + log.lines(leftOut) + ".");
    }
    List<OpenRule> rules = new ArrayList<>();
    for (Passage passage : chosen) {
      rules.addAll(passage.rules);
    }
    if (startsWithTitle(rules)) {
      OpenRule title = rules.remove(0);
      log.dismiss(List.of(title.raw().span()));
      log.doubt(
          "title-as-rule",
          title.head().text() + " is read as a title, and left out with what follows its arrow",
          title.head().span(),
          "start a title with //, or give the rule another name");
    }
    if (leftOut.size() > 2 * rules.size()
        && !rules.isEmpty()
        && chosen.stream().allMatch(Passage::hasOnlyWeakArrows)
        && rules.stream().noneMatch(OpenRule::hasAlternatives)) {
      log.doubt(
          "skipped-line",
          "little of this file looks like rules, and the rest is left out",
          leftOut.get(0),
          "a rule looks like S -> a S b | ε");
    }
    return rules;
  }

  /** A title may have an arrow too, but it neither uses a rule nor is used by one. */
  private static boolean startsWithTitle(List<OpenRule> rules) {
    if (rules.size() < 2 || rules.get(0).hasAlternatives()) {
      return false;
    }
    String name = rules.get(0).head().text();
    if (!name.matches(RuleHeads.TITLE)) {
      return false;
    }
    Passage others = new Passage(rules.subList(1, rules.size()), false);
    Set<String> heads = others.heads();
    return !heads.contains(name)
        && others.words().noneMatch(word -> word.text().contains(name))
        && rules.get(0).raw().words().stream()
            .noneMatch(word -> heads.contains(word.text().replaceAll("[<>]", "")));
  }

  /** Assignments look like rules, but have another arrow or share no name with the grammar. */
  private List<Passage> withoutSamples() {
    if (!hasFences && passages.stream().allMatch(Passage::hasOnlyWeakArrows)) {
      return passages;
    }
    Map<String, Integer> definers = new HashMap<>();
    Map<String, Integer> users = new HashMap<>();
    for (Passage passage : passages) {
      passage.heads().forEach(head -> definers.merge(head, 1, Integer::sum));
      foreignNames(passage).forEach(name -> users.merge(name, 1, Integer::sum));
    }
    Passage largest =
        Collections.max(
            passages,
            Comparator.comparingLong(
                passage -> passage.rules.stream().filter(rule -> rule.hasMainArrow).count()));
    List<Passage> kept = new ArrayList<>();
    for (Passage passage : passages) {
      boolean isUsed = passage.heads().stream().anyMatch(users::containsKey);
      boolean isTied =
          isUsed
              || foreignNames(passage).stream().anyMatch(definers::containsKey)
              || !Collections.disjoint(passage.heads(), largest.heads());
      boolean hasMainArrow = passage.rules.stream().anyMatch(rule -> rule.hasMainArrow);
      boolean hasRealArrow = !passage.hasOnlyWeakArrows();
      boolean definesTokens =
          isUsed
              && (passage.heads().stream().anyMatch(TokenRules::isNamedLikeToken)
                  || passage
                      .words()
                      .anyMatch(word -> word.kind() == Kind.PATTERN || word.isOperator("|")));
      if (definesTokens
          || (!hasFences && (hasRealArrow || !passage.setApart))
          || (hasMainArrow && hasRealArrow)
          || (isTied && (hasMainArrow || hasRealArrow))) {
        kept.add(passage);
      } else {
        leftOut.add(passage.span());
      }
    }
    return kept;
  }

  private static Set<String> foreignNames(Passage passage) {
    Set<String> own = passage.heads();
    return passage
        .words()
        .filter(word -> word.kind() == Kind.NAME && !own.contains(word.text()))
        .map(Lexeme::text)
        .collect(toSet());
  }

  /** Of several versions, the one with most rules is taken, and of equal ones the last. */
  private static List<Passage> oneVersion(List<Passage> all, ReadingLog log) {
    List<List<Passage>> versions = new ArrayList<>();
    Set<String> defined = new HashSet<>();
    List<Passage> best = List.of();
    int mostHeads = 0;
    for (Passage passage : all) {
      if (versions.isEmpty()
          || startsAgain(passage, versions.get(versions.size() - 1).get(0), defined)) {
        versions.add(new ArrayList<>());
        defined.clear();
      }
      List<Passage> version = versions.get(versions.size() - 1);
      version.add(passage);
      defined.addAll(passage.heads());
      best = defined.size() >= mostHeads ? version : best;
      mostHeads = Math.max(mostHeads, defined.size());
    }
    if (versions.size() > 1) {
      Span taken = new Span(best.get(0).span().start(), best.get(best.size() - 1).span().end());
      log.doubt(
          "several-grammars",
          "the file gives its rules more than once, and those of "
              + log.lines(List.of(taken))
              + " are read",
          best.get(0).rules.get(0).head().span(),
          "put the version that you mean in a file of its own");
    }
    return best;
  }

  private static boolean startsAgain(Passage passage, Passage first, Set<String> defined) {
    Set<String> heads = passage.heads();
    long repeated = heads.stream().filter(defined::contains).count();
    boolean sameStart = passage.rules.get(0).head().text().equals(first.rules.get(0).head().text());
    return passage.setApart
        ? sameStart || (repeated > 1 && 2 * repeated > heads.size())
        : sameStart && repeated > 1;
  }
}
