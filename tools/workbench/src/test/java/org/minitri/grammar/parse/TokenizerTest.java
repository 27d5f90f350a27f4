package org.minitri.grammar.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.minitri.grammar.Grammars.bnf;

import org.junit.jupiter.api.Test;

class TokenizerTest {
  @Test
  void inputIsReadAsTheGrammarIs() {
    assertThat(Tokenizer.split(bnf("E -> id – id ∗ x′ ⟨n⟩"), "id – id∗x′ ⟨n⟩ “-”"))
        .containsExactly("id", "-", "id", "*", "x'", "<n>", "-");
  }

  @Test
  void aLookalikeThatTheGrammarQuotesIsKept() {
    assertThat(Tokenizer.split(bnf("E -> '–' | -"), "– -")).containsExactly("–", "-");
  }
}
