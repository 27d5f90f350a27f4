package org.minitri.lab.internal.changes;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;
import org.minitri.scanner.internal.TokenType;
import org.minitri.scanner.internal.Vocabulary;

/** Keywords that have come to match in any case. */
record CaseChange(Dialect dialect) implements Change {
  @Override
  public String name() {
    return "keywords in any case";
  }

  @Override
  public String description() {
    return "A keyword may be written in capitals, in small letters, or in both. Other tokens keep their spelling.\n\n";
  }

  @Override
  public List<String> programs(int count) {
    Vocabulary vocabulary = dialect.base.underTest().vocabulary();
    return IntStream.range(0, vocabulary.illegal())
        .mapToObj(vocabulary::type)
        .filter(TokenType::isKeyword)
        .map(TokenType::symbol)
        .flatMap(
            word ->
                dialect
                    .respelt(
                        word,
                        List.of(
                            word.toUpperCase(Locale.ROOT),
                            WordUtils.capitalize(word),
                            WordUtils.swapCase(WordUtils.capitalize(word))))
                    .stream())
        .toList();
  }
}
