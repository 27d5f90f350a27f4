package org.minitri.pictures;

import java.util.List;
import org.minitri.grammar.Expression;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.Rule;

/** Draws an EBNF rule as tracks, along which every sentence of the rule is a route. */
final class RailroadDiagram {
  private static final int MARGIN = 6;
  private static final int LEAD = 16;

  private final Grammar grammar;

  RailroadDiagram(Grammar grammar) {
    this.grammar = grammar;
  }

  String draw(Rule rule) {
    RailroadTrack track = RailroadTrack.choice(tracks(rule.alternatives()));
    int y = MARGIN + Math.max(MARGIN, track.up());
    int end = MARGIN + LEAD + track.width() + LEAD;
    SvgCanvas svg = new SvgCanvas();
    svg.line("M%s %sv12m0 -6h%sm%s 0H%s".formatted(MARGIN, y - 6, LEAD, track.width(), end));
    track.painter().paint(svg, MARGIN + LEAD, y);
    svg.arrow(end, y, 1);
    int height = y + Math.max(MARGIN, track.down()) + MARGIN;
    return svg.finish(end + MARGIN, height, "Railroad diagram of " + rule.head());
  }

  private List<RailroadTrack> tracks(List<Expression> expressions) {
    return expressions.stream().map(this::track).toList();
  }

  private RailroadTrack track(Expression expression) {
    if (expression instanceof Expression.Name name) {
      boolean terminal = name.quoted() || grammar.nonterminal(name.name()).isEmpty();
      return RailroadTrack.station(name.name(), terminal);
    } else if (expression instanceof Expression.Sequence sequence) {
      return RailroadTrack.sequence(
          tracks(sequence.items().stream().filter(i -> !(i instanceof Expression.Label)).toList()));
    } else if (expression instanceof Expression.Choice choice) {
      return RailroadTrack.choice(tracks(choice.alternatives()));
    } else if (expression instanceof Expression.Option option) {
      return optional(track(option.body()));
    } else if (expression instanceof Expression.Plus plus) {
      return RailroadTrack.loop(track(plus.body()));
    } else if (expression instanceof Expression.Star star) {
      return optional(RailroadTrack.loop(track(star.body())));
    }
    return RailroadTrack.empty(); // A label derives nothing.
  }

  private static RailroadTrack optional(RailroadTrack body) {
    return RailroadTrack.choice(List.of(RailroadTrack.empty(), body));
  }
}
