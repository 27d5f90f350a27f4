package org.minitri.lab.internal.changes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.minitri.lab.internal.LabException;
import org.minitri.lab.internal.LabLanguage;
import org.minitri.lab.internal.LoadedLabLanguage;
import org.minitri.lab.internal.rules.Alternative;
import org.minitri.lab.internal.rules.TargetedProgramWriter;
import org.minitri.lab.internal.rules.WrittenRules;
import org.minitri.source.Edit;
import org.minitri.source.Span;

/** A language beside the one that it extends. */
public final class Dialect {
  final LoadedLabLanguage language;
  final LoadedLabLanguage base;
  final TargetedProgramWriter writer;
  final WrittenRules baseRules;
  final SplittableRandom random;

  /** The alternatives that only the dialect has. */
  final List<Alternative> added;

  /** The alternatives that only the base has. */
  final List<Alternative> removed;

  private final int programsEach;
  private final List<String> inheritedTokens;
  private final List<String> inheritedPrograms;

  /**
   * Compares a language with its base.
   *
   * @param programsEach how many inherited or mixed programs to write for an alternative
   * @param forReading whether its programs are examples, rather than tests
   */
  public Dialect(
      LoadedLabLanguage language, SplittableRandom random, int programsEach, boolean forReading)
      throws LabException {
    this.language = language;
    this.base = language.base();
    this.random = random;
    this.programsEach = programsEach;
    this.writer = new TargetedProgramWriter(language, base, random, forReading);
    this.baseRules = new WrittenRules(base);
    this.added = without(writer.rules().all(), baseRules.all());
    this.removed = without(baseRules.all(), writer.rules().all());
    List<Alternative> inherited = without(writer.rules().all(), added);
    this.inheritedTokens = Alternative.terminalsOf(inherited);
    this.inheritedPrograms = writer.using(inherited, added, programsEach);
  }

  static List<Alternative> without(List<Alternative> all, Collection<Alternative> unwanted) {
    return all.stream().filter(it -> !unwanted.contains(it)).toList();
  }

  public LoadedLabLanguage base() {
    return base;
  }

  /** Returns the changes to the rules, then those to the tokens, then the rest. */
  public List<Change> changes() {
    List<Change> changes = new ArrayList<>(new AlternativePairing(this).changes());
    changes.addAll(TokenChange.allIn(this));
    changes.addAll(CommentChange.allIn(this));
    if (language.underTest().vocabulary().ignoresCase()
        && !base.underTest().vocabulary().ignoresCase()) {
      changes.add(new CaseChange(this));
    }
    DirectiveChange.in(this).ifPresent(changes::add);
    return changes;
  }

  /** Returns valid programs that use every inherited alternative, and as few others as can be. */
  public List<String> inheritedPrograms() {
    return inheritedPrograms;
  }

  /** Returns small valid programs that use each new alternative, and any others. */
  public List<String> mixedPrograms() {
    return writer.using(added, List.of(), programsEach);
  }

  /** Spells a token that is there whichever changes have been made. */
  public String anySharedToken() {
    return writer.spellings().anyOf(inheritedTokens);
  }

  /** Returns some of the inherited programs that are not empty and fit, the shortest first. */
  List<String> someInherited(Predicate<String> fits, int count) {
    List<String> all =
        inheritedPrograms.stream()
            .filter(it -> !it.isEmpty() && fits.test(it))
            .sorted(Comparator.comparingInt(String::length))
            .toList();
    return spread(all, count);
  }

  /** Picks texts at even steps, and so some more than once if they are few. */
  static List<String> spread(List<String> all, int count) {
    return IntStream.range(0, all.isEmpty() ? 0 : count)
        .mapToObj(i -> all.get(i * all.size() / count))
        .toList();
  }

  /** Returns inherited programs in which one token of a kind has each of some spellings in turn. */
  List<String> respelt(String symbol, List<String> spellings) {
    List<String> programs = new ArrayList<>();
    for (String program : someInherited(it -> !placesOf(symbol, it).isEmpty(), spellings.size())) {
      List<Span> places = placesOf(symbol, program);
      Span place = places.get(random.nextInt(places.size()));
      programs.add(Edit.apply(program, List.of(new Edit(place, spellings.get(programs.size())))));
    }
    return programs;
  }

  private List<Span> placesOf(String symbol, String program) {
    return language.scan(program).stream()
        .filter(token -> token.symbol().equals(symbol))
        .map(LabLanguage.Token::span)
        .toList();
  }
}
