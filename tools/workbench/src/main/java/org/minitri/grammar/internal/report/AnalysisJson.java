package org.minitri.grammar.internal.report;

import static org.minitri.grammar.internal.report.AnalysisReport.heads;
import static org.minitri.grammar.internal.report.JsonReport.fields;
import static org.minitri.grammar.internal.report.JsonReport.names;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Nonterminal;
import org.minitri.grammar.Production;
import org.minitri.grammar.Symbol;
import org.minitri.grammar.Terminal;
import org.minitri.grammar.analysis.Analysis;
import org.minitri.grammar.analysis.Conflict;
import org.minitri.grammar.analysis.LeastK;
import org.minitri.grammar.internal.explain.ConflictExplainer;
import org.minitri.grammar.internal.explain.ConflictExplanation;
import org.minitri.grammar.internal.explain.ConflictText;
import org.minitri.grammar.internal.report.JsonReport.Fields;
import org.minitri.source.Position;
import org.minitri.source.Span;

/** Lays out an analysis for a program. */
final class AnalysisJson {
  private final AnalysisReport report;
  private final Analysis analysis;
  private final Grammar grammar;
  private final JsonReport json;

  AnalysisJson(AnalysisReport report, JsonReport json) {
    this.report = report;
    this.analysis = report.analysis;
    this.grammar = report.grammar;
    this.json = json;
  }

  void write() throws IOException {
    List<Nonterminal> heads = heads(grammar.nonterminals());
    json.put("start", grammar.start().name());
    json.put("nonterminals", names(heads));
    json.put("terminals", names(grammar.terminals().subList(0, grammar.endMarker().index())));
    json.put("endMarker", grammar.endMarker().name());
    json.put("nullable", sorted(heads.stream().filter(analysis::isNullable).toList()));
    json.putMap("first", heads, head -> sorted(analysis.first(head)));
    json.putMap("follow", heads, head -> sorted(analysis.follow(head)));
    json.putList(
        "productions",
        grammar.productions().stream().filter(p -> !p.head().isHelper()).toList(),
        p -> production(p).with("lookahead", sorted(analysis.lookahead(p))));
    json.putMap("table", heads, this::row);
    if (report.options.synch()) {
      json.putMap("synch", heads, head -> sorted(report.synch(head)));
    }
    json.putList(
        "subexpressions",
        grammar.nonterminals().stream().filter(Nonterminal::isHelper).toList(),
        this::subexpression);
    defects();
    verdict();
    if (report.options.steps()) {
      rounds();
    }
    json.finish();
  }

  private void defects() throws IOException {
    json.put("unreachable", sorted(heads(analysis.unreachable())));
    json.put("unproductive", sorted(heads(analysis.unproductive())));
    json.putList("cycles", report.cycles.loops(ConflictText.LIMIT), l -> names(l.nonterminals()));
    json.put("leftRecursive", sorted(heads(analysis.leftRecursive())));
    json.putList(
        "leftRecursion",
        report.leftRecursion,
        loop -> fields().with("kind", loop.kind()).with("path", names(loop.nonterminals())));
    json.putList(
        "conflicts", ConflictExplainer.explain(analysis, Integer.MAX_VALUE), this::conflict);
  }

  private void verdict() throws IOException {
    LeastK least = report.leastK();
    json.put("ll1", analysis.isLl1());
    json.put("deterministic", analysis.isDeterministic());
    json.put("maxK", report.options.maxK());
    json.put("leastK", k(least.ll()));
    json.put("leastStrongK", k(least.strong()));
    json.put("leastKOutOfSteps", least.ll().outOfSteps());
    json.put("leastStrongKOutOfSteps", least.strong().outOfSteps());
    VerdictRemarks remarks = new VerdictRemarks(analysis);
    if (!remarks.reading.notes().isEmpty()) {
      json.put("readingNotes", remarks.reading.notes());
    }
    if (!remarks.reading.doubts().isEmpty()) {
      json.put("readingDoubts", remarks.reading.doubts());
    }
    if (remarks.isRewrittenAway()) {
      json.put("rewrittenAway", true);
    }
  }

  private static @Nullable Integer k(LeastK.Answer answer) {
    return answer.k().isPresent() ? answer.k().getAsInt() : null;
  }

  private Fields production(Production production) {
    return JsonReport.production(production).with("line", ConflictText.line(grammar, production));
  }

  private Map<String, List<List<String>>> row(Nonterminal head) {
    Map<String, List<List<String>>> row = new LinkedHashMap<>();
    Map<List<Production>, List<List<String>>> cells = new HashMap<>();
    for (Terminal token : analysis.table().columns(head)) {
      row.put(
          token.name(),
          cells.computeIfAbsent(
              analysis.table().cell(head, token),
              cell -> cell.stream().map(p -> names(p.body())).toList()));
    }
    return row;
  }

  private Fields subexpression(Nonterminal helper) {
    Span span = helper.helper().orElseThrow().expression().span();
    Position place = grammar.source().position(span.start());
    return fields()
        .with("rule", helper.rule().name())
        .with("expression", helper.toString())
        .with("written", grammar.source().text(span))
        .with("line", place.line())
        .with("column", place.column())
        .with("nullable", analysis.isNullable(helper))
        .with("first", sorted(analysis.first(helper)))
        .with("follow", sorted(analysis.follow(helper)))
        .with("table", row(helper))
        .with("synch", report.options.synch() ? sorted(report.synch(helper)) : null);
  }

  private Fields conflict(ConflictExplanation explanation) {
    Conflict conflict = explanation.conflict();
    Nonterminal head = conflict.nonterminal();
    return fields()
        .with("kind", conflict.kind().toString())
        .with("rule", head.rule().name())
        .with("expression", head.isHelper() ? head.toString() : null)
        .with("tokens", names(explanation.tokens()))
        .with(
            "productions",
            conflict.productions().stream().map(p -> production(p).object()).toList())
        .with("input", explanation.input().map(JsonReport::names).orElse(null))
        .with("preferred", conflict.preferred().map(p -> names(p.body())).orElse(null))
        .with("help", explanation.remedy().advice());
  }

  private void rounds() throws IOException {
    FixedPointRounds rounds = new FixedPointRounds(grammar, report.options.budget());
    json.putList(
        "steps",
        Stream.of(FixedPointRounds.Goal.values())
            .flatMap(goal -> rounds.gains(goal).stream())
            .toList(),
        gain ->
            fields()
                .with("set", JsonReport.word(gain.goal()))
                .with("round", gain.round())
                .with("nonterminal", gain.of().toString())
                .with("added", sorted(gain.added()))
                .with("from", gain.cause().map(this::production).orElse(null)));
    json.put("stepsOutOfSteps", rounds.count(FixedPointRounds.Goal.FOLLOW).isEmpty());
  }

  private static List<String> sorted(Collection<? extends Symbol> symbols) {
    return symbols.stream().map(Symbol::name).sorted().toList();
  }
}
