package org.minitri.parser.generated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.Tokens;
import org.minitri.source.Source;

class TableParserTest {
  private static List<Move> moves(String text) {
    List<Move> moves = new ArrayList<>();
    Tokens tokens = Scanner.scan(Source.of("a.mt", text));
    assertThat(new TableParser().trace(tokens, moves::add))
        .isEqualTo(new TableParser().parse(tokens));
    return moves;
  }

  @Test
  void aTraceGoesFromTheStartSymbolToTheEndMarkerAndMatchesEveryToken() {
    List<Move> moves = moves("x := 1 + y");
    assertThat(moves.get(0).stack()).containsExactly("Program", "$");
    assertThat(moves.get(moves.size() - 1))
        .extracting(Move::stack, Move::kind)
        .containsExactly(List.of("$"), Move.Kind.ACCEPT);
    assertThat(moves)
        .filteredOn(move -> move.kind() == Move.Kind.MATCH)
        .extracting(Move::token)
        .containsExactly(0, 1, 2, 3, 4);
  }

  @ParameterizedTest
  @CsvSource({
    "while a p(1), ERROR INSERT",
    "x := : 1, ERROR SKIP",
    "p(), ERROR POP",
    "begin p(1) p(2) end, ERROR INSERT"
  })
  void aTraceShowsTheMovesOfRecovery(String text, String kinds) {
    assertThat(
            moves(text).stream()
                .map(Move::kind)
                .filter(kind -> kind.compareTo(Move.Kind.ERROR) >= 0)
                .map(Move.Kind::name))
        .containsExactly(kinds.split(" "));
  }

  @Test
  void cannotSeeTheOtherParser() {
    assertThatThrownBy(() -> Class.forName("org.minitri.parser.handwritten.HandwrittenParser"))
        .isInstanceOf(ClassNotFoundException.class);
  }
}
