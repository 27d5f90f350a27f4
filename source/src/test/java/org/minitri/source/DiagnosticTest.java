package org.minitri.source;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.minitri.source.internal.json.DiagnosticJson;

class DiagnosticTest {
  private static String renderAt(String text, String marked) {
    int start = text.indexOf(marked);
    return Diagnostic.error("code", "cause", new Span(start, start + marked.length()))
        .render(Source.of("a.mt", text));
  }

  @Test
  void showsPlaceLineCaretNoteAndHelp() {
    Diagnostic error =
        Diagnostic.error("code", "cause", new Span(6, 8))
            .withNote("opened", new Span(0, 1))
            .withHelp("correct it");
    assertThat(error.render(Source.of("a.mt", "( a\nb cd")))
        .isEqualTo(
            """
            a.mt:2:3: error: cause [code]
                2 | b cd
                  |   ^^
              note: opened
                1 | ( a
                  | ^
              help: correct it
            """);
  }

  @Test
  void theCaretIsRightUnderTabsAndWideCharacters() {
    assertThat(renderAt("\t漢字 x", "x"))
        .isEqualTo("a.mt:1:5: error: cause [code]\n    1 |     漢字 x\n      |          ^\n");
  }

  @Test
  void controlCharactersAreEscaped() {
    assertThat(renderAt("\u001B[2J x", "x")).contains("<U+001B>[2J x").doesNotContain("\u001B");
  }

  @Test
  void aLongLineIsShownAsAWindow() {
    List<String> lines = renderAt("a".repeat(5000) + "X" + "b".repeat(5000), "X").lines().toList();
    assertThat(lines.get(1)).hasSizeLessThan(150).contains("...a").endsWith("b...");
    assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('X'));
  }

  @Test
  void jsonKeepsTheUsersTextAndHasTheFix() {
    Diagnostic error =
        Diagnostic.error("code", "\"\\\n", new Span(0, 1))
            .withFix(List.of(new Edit(new Span(1, 1), ";")));
    String line = DiagnosticJson.render(Source.of("a\".mt", "x"), error);
    JsonObject json = JsonParser.parseString(line).getAsJsonObject();
    assertThat(line).hasLineCount(1);
    assertThat(json.get("file").getAsString()).isEqualTo("a\".mt");
    assertThat(json.get("message").getAsString()).isEqualTo("\"\\\n");
    assertThat(json.getAsJsonArray("fix").get(0).getAsJsonObject().get("replacement").getAsString())
        .isEqualTo(";");
  }

  @Test
  void aGuessTakesThePlaceOfTheFixAndIsWordedAsAQuestion() {
    List<Edit> comma = List.of(new Edit(new Span(1, 1), ","));
    Diagnostic guessed =
        Diagnostic.error("c", "m", new Span(1, 1))
            .withHelp("insert ','")
            .withFix(comma)
            .withGuess(comma);
    assertThat(guessed.fix()).isEmpty();
    assertThat(guessed.withNote("n", new Span(0, 0)).guess()).isEqualTo(comma);
    assertThat(DiagnosticJson.render(Source.of("a", "a b"), guessed))
        .contains("\"help\":\"did you mean to insert ','?\"", "\"fix\":[],\"guess\":[{\"span\"");
  }
}
