package org.minitri.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minitri.checker.CheckResult;
import org.minitri.checker.Checker;
import org.minitri.parser.ParseResult;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.scanner.Language;
import org.minitri.source.Source;
import org.openqa.selenium.Keys;

class ProgramPageTest {
  @RegisterExtension static final Browser browser = new Browser();

  private static final String COUNTDOWN = "while n > 0 do\r\n\tn := n - 1";

  private static void open(String text) throws IOException {
    browser.open(Examples.page(Source.of("test.tri", text)));
  }

  private static String marked() {
    return String.join("", browser.texts("#listing .marked"));
  }

  private static List<String> chosen() {
    return browser.texts("#picture .chosen text");
  }

  @Test
  void choosingANodeMarksItsText() throws IOException {
    open(COUNTDOWN);
    browser.click("#picture text", "AssignCommand");
    assertThat(marked()).isEqualTo("n := n - 1");
    browser.click("#show-outline");
    browser.click("#outline span", "BinaryExpression >");
    assertThat(marked()).isEqualTo("n > 0");
  }

  @Test
  void choosingTextMarksItsInnermostNode() throws IOException {
    open(COUNTDOWN);
    browser.click("#listing span", " - ");
    assertThat(chosen()).containsExactly("BinaryExpression", "-");
    assertThat(marked()).isEqualTo("n - 1");
    browser.click("#listing span", "n");
    assertThat(chosen()).containsExactly("SimpleVname", "n");
    assertThat(browser.texts("#outline .chosen")).containsExactly("SimpleVname n");
  }

  @Test
  void choosingAUseMarksItsDeclaration() throws IOException {
    Source source = Source.of("test.tri", "let var n: Char in let const n ~ 1 in putint(n + 2)");
    ParseResult parsed = new HandwrittenParser().parse(source);
    CheckResult checked = Checker.check(parsed, source, Language.TRIANGLE);
    browser.open(Pictures.html(source, parsed.program(), checked, checked.diagnostics()));
    assertThat(browser.spoiltLabels()).isEmpty();
    browser.click("#listing span", "n");
    assertThat(chosen()).containsExactly("SimpleVname", "n", ": Integer", "(declared at 1:24)");
    assertThat(String.join("", browser.texts("#listing .declaring"))).isEqualTo("const n ~ 1");
    assertThat(browser.texts("#picture .declaring text")).containsExactly("ConstDeclaration", "n");
    assertThat(browser.texts("#outline .declaring")).containsExactly("ConstDeclaration n");
    browser.click("#listing span", "2");
    assertThat(browser.texts("#outline .chosen")).containsExactly("IntegerExpression 2 : Integer");
    assertThat(browser.all(".declaring")).isEmpty();
  }

  @Test
  void theArrowKeysWalkTheTree() throws IOException {
    open(COUNTDOWN);
    browser.press(Keys.DOWN, Keys.DOWN, Keys.DOWN, Keys.RIGHT, Keys.RIGHT);
    assertThat(chosen()).containsExactly("AssignCommand");
    browser.press(Keys.LEFT);
    assertThat(marked()).isEqualTo("n > 0");
    browser.press(Keys.UP, Keys.UP, Keys.UP);
    assertThat(chosen()).containsExactly("Program");
    browser.click("#show-outline");
    browser.press(Keys.DOWN, Keys.RIGHT, Keys.DOWN, Keys.DOWN, Keys.DOWN, Keys.LEFT);
    assertThat(chosen()).containsExactly("BinaryExpression", ">");
  }

  @Test
  void aDiagnosticLeadsToItsPlace() throws IOException {
    open("x := 1;\ny := ;\nz := 3");
    assertThat(browser.texts("#diagnostics button"))
        .singleElement()
        .asString()
        .startsWith("2:6: error:");
    assertThat(browser.texts("#listing .faulty")).containsExactly(";");
    browser.click("#diagnostics button");
    assertThat(marked()).isEqualTo(";");
  }

  @Test
  void aNodeWithoutTextIsMarkedAsAPlace() throws IOException {
    open("y := ;");
    browser.click("#picture .error text", "ErrorExpression");
    assertThat(browser.texts("#listing .marked")).containsExactly("");
    assertThat(browser.all("#listing .marked").get(0).getRect().getWidth()).isPositive();
  }

  @ParameterizedTest
  @CsvSource({"1280, 900", "390, 900"})
  void inALargeProgramTheOtherSideScrollsToTheChoice(int width, int height) throws IOException {
    browser.resize(width, height);
    open("x := x + 1;\n".repeat(200) + "finish(42)");
    assertThat(browser.all("#outline").get(0).isDisplayed()).isTrue();
    browser.click("#listing span", "42");
    assertThat(browser.shows("#outline .chosen span")).isTrue();
    browser.click("#show-picture");
    assertThat(browser.shows("#picture .chosen rect")).isTrue();
    browser.click("#picture text", "x");
    assertThat(browser.shows("#listing .marked")).isTrue();
    assertThat(browser.scrollsSideways()).isFalse();
  }

  @Test
  void aTreeDeeperThanBrowsersNestStillLinks() throws IOException {
    open("x := " + "-(".repeat(1000) + "7" + ")".repeat(1000));
    browser.click("#listing span", "7");
    assertThat(chosen()).containsExactly("IntegerExpression", "7");
  }

  @Test
  void markupInACommentOrAFileNameStaysText() throws IOException {
    String text = "put('<'); x := a <&> b ! " + Examples.MARKUP;
    browser.open(Examples.page(Source.of(Examples.MARKUP + ".tri", text)));
    assertThat(browser.texts("#listing div")).containsExactly(text);
    assertThat(browser.texts("title, h1"))
        .containsExactly(Examples.MARKUP + ".tri", Examples.MARKUP + ".tri");
    assertThat(browser.texts("#picture text")).contains("'<'", "<&>");
    assertThat(browser.all("script, img")).hasSize(2);
  }

  @Test
  void labelsStayInsideBoxesThatDoNotOverlap() throws IOException {
    String odd = "f('W', '語', '😀', ' ', '\t', " + "W".repeat(300) + ", 1 + );";
    browser.open(
        Pictures.svg(Examples.tree(odd + Examples.file("testprograms/valid/stack.tri").text())));
    assertThat(browser.all(".node")).hasSizeGreaterThan(100);
    assertThat(browser.spoiltLabels()).isEmpty();
  }

  @Test
  void theBrowserWouldNoticeErrorsRequestsAndOverlaps() throws IOException {
    String box = "<g><rect width='50' height='50'/><text y='20'>a</text></g>";
    browser.open("<svg>" + box + box + "</svg><img src='absent.png'><script>absent()</script>");
    assertThat(browser.consoleMessages()).anyMatch(message -> message.contains("ReferenceError"));
    assertThat(browser.requests()).singleElement().asString().endsWith("absent.png");
    assertThat(browser.spoiltLabels()).containsExactly("a", "a");
  }
}
