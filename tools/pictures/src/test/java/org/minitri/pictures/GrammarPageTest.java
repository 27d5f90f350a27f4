package org.minitri.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minitri.source.Source;
import org.openqa.selenium.Keys;

class GrammarPageTest {
  @RegisterExtension static final Browser browser = new Browser();

  private static final Source EXPRESSION = Examples.file("grammar/examples/expression.bnf");

  private static String joined(String selector) {
    return String.join(" ", browser.texts(selector));
  }

  /** Returns the stack, the unread input, the cell in use, and the tree so far in preorder. */
  private static List<String> state() {
    return Stream.of("#stack li", "#input li:not(.read)", "td.chosen", ".node:not(.future)")
        .map(GrammarPageTest::joined)
        .toList();
  }

  @Test
  void stepsForwardsAndBackByButtonAndByKey() throws IOException {
    browser.open(Examples.report(EXPRESSION, "id + id"));
    List<String> first = List.of("E $", "id + id $", "E -> T E'", "E");
    assertThat(state()).isEqualTo(first);
    browser.click("#next");
    assertThat(state()).containsExactly("T E' $", "id + id $", "T -> F T'", "E T E'");
    browser.press(Keys.RIGHT, Keys.RIGHT);
    List<String> match = List.of("id T' E' $", "id + id $", "", "E T F id T' E'");
    assertThat(state()).isEqualTo(match);
    browser.press(Keys.RIGHT);
    assertThat(state()).containsExactly("T' E' $", "+ id $", "T' -> ε", "E T F id T' E'");
    browser.press(Keys.RIGHT);
    assertThat(state()).containsExactly("E' $", "+ id $", "E' -> + T E'", "E T F id T' ε E'");
    browser.click("#back");
    browser.press(Keys.LEFT);
    assertThat(state()).isEqualTo(match);
    browser.press(Keys.END, Keys.RIGHT);
    assertThat(state()).containsExactly("$", "$", "", "E T F id T' ε E' + T F id T' ε E' ε");
    assertThat(joined("#count, #move")).isEqualTo("Step 13 of 13 accept");
    browser.press(Keys.HOME, Keys.LEFT);
    assertThat(state()).isEqualTo(first);
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    browser.open(Examples.report(EXPRESSION, "id"));
    assertThat(browser.texts("nav a")).contains("Parse", "Rules", "Sets", "LL(1) table");
    for (String heading : browser.texts("nav a")) {
      browser.click("nav a", heading);
      assertThat(joined(":target").strip()).startsWith(heading);
    }
  }

  @Test
  void theSliderTakesOneStepAKey() throws IOException {
    browser.open(Examples.report(EXPRESSION, "id + id"));
    browser.click("#slider");
    assertThat(joined("#count")).isEqualTo("Step 7 of 13");
    browser.press(Keys.RIGHT);
    assertThat(joined("#count")).isEqualTo("Step 8 of 13");
  }

  @Test
  void stepsThroughPanicMode() throws IOException {
    browser.open(Examples.report(EXPRESSION, "id * + id"));
    browser.press(Keys.RIGHT.toString().repeat(6));
    assertThat(joined("td.chosen, #move.wrong")).isEqualTo("error: pop F (synch) synch");
    assertThat(browser.texts(".node.error.chosen text")).containsExactly("F", "missing");
  }

  @ParameterizedTest
  @CsvSource({"1280, 1000", "390, 1400"})
  void theCellAndTheNodeInUseStayInSight(int width, int height) throws IOException {
    browser.resize(width, height);
    String input = "let var Identifier : array Integer-Literal of Identifier in Identifier ( )";
    browser.open(Examples.report(Examples.file("grammar/triangle.ebnf"), input));
    for (int step = 0; step < 3; step++) {
      browser.press(Keys.RIGHT.toString().repeat(step == 0 ? 5 : 4));
      while (browser.all("td.chosen").isEmpty() || browser.all(".node.chosen").isEmpty()) {
        browser.press(Keys.LEFT);
      }
      assertThat(browser.shows("td.chosen")).isTrue();
      assertThat(browser.shows(".node.chosen rect")).isTrue();
    }
    assertThat(browser.scrollsSideways()).isFalse();
  }

  @Test
  void aConflictIsMarkedAndLeadsToItsExplanation() throws IOException {
    browser.open(Examples.report(Examples.file("grammar/examples/dangling-else.bnf"), "a"));
    assertThat(browser.texts("td.conflict")).containsExactly("S' -> e S | ε");
    assertThat(browser.texts("td.synch")).hasSize(3);
    assertThat(browser.texts(".legend span span")).containsExactly("conflict", "synch");
    assertThat(joined("section .block")).contains("The table method cannot run");
    browser.click("td.conflict a");
    assertThat(joined(".block:target")).startsWith("FIRST/FOLLOW conflict in S' on e");
  }

  @ParameterizedTest
  @CsvSource({"grammar/triangle.ebnf, 19", "grammar/examples/micro-english.bnf, 5"})
  void eachRuleHasADiagramWhoseLabelsAreClear(String path, int rules) throws IOException {
    browser.open(Pictures.html(Examples.analysis(Examples.file(path))));
    assertThat(browser.all(".rule svg")).hasSize(rules);
    assertThat(browser.spoiltLabels()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {".bnf", ".ebnf"})
  void markupInASymbolAnInputOrAFileNameStaysText(String extension) throws IOException {
    String quoted = '"' + Examples.MARKUP + '"';
    String rules = "S -> %1$s A\nA -> %1$s | %1$s b\n%%prefer A -> %1$s b".formatted(quoted);
    Source grammar = Source.of(Examples.MARKUP + extension, rules);
    browser.open(Examples.report(grammar, Examples.MARKUP + " <script>"));
    browser.press(Keys.RIGHT);
    assertThat(browser.texts("title, h1")).containsExactly(grammar.name(), grammar.name());
    assertThat(browser.texts("#stack li")).containsExactly(quoted, "A", "$");
    assertThat(browser.texts("#input li")).containsExactly(Examples.MARKUP, "<script>", "$");
    assertThat(browser.texts("#picture text")).contains(Examples.MARKUP);
    assertThat(browser.texts(".diagram text")).contains(Examples.MARKUP);
    assertThat(browser.texts("td.settled")).singleElement().asString().contains(quoted);
    assertThat(browser.all("script, img")).hasSize(2);
  }
}
