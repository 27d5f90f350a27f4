package org.minitri.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
  private static final String TEXT = "x := 1 ! café – “quoted”\ny := 2";

  static Stream<Arguments> encodings() {
    return Stream.of(
        Arguments.of("UTF-8", "", ""),
        Arguments.of("UTF-8", "\uFEFF", ""),
        Arguments.of("UTF-8", "", "\u001A"),
        Arguments.of("UTF-16LE", "\uFEFF", ""),
        Arguments.of("UTF-16BE", "\uFEFF", "\u001A"),
        Arguments.of("UTF-16LE", "", ""),
        Arguments.of("UTF-16BE", "", ""),
        Arguments.of("windows-1252", "", "\u001A"));
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void everyEncodingGivesTheSameTextAndIsWrittenBackAsItWas(
      String charset, String mark, String end) {
    byte[] bytes = (mark + TEXT + end).getBytes(Charset.forName(charset));
    Source source = Source.decode("a.mt", bytes);
    assertThat(source.text()).isEqualTo(TEXT);
    assertThat(source.encode(TEXT)).isEqualTo(bytes);
  }

  @Test
  void bytesThatWindows1252DoesNotAssignAreKept() {
    byte[] bytes = {'!', (byte) 0x81, (byte) 0x9D, (byte) 0xE9};
    Source source = Source.decode("a.mt", bytes);
    assertThat(source.encode(source.text())).isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void everyLineEndCountsAsOne(String end) {
    Source source = Source.of("a.mt", "a" + end + end + "bc" + end);
    assertThat(source.position(source.text().indexOf('c'))).isEqualTo(new Position(3, 2));
    assertThat(source.text(source.line(3))).isEqualTo("bc");
    assertThat(source.text(source.line(2))).isEmpty();
  }

  @Test
  void columnsCountCodePoints() {
    assertThat(Source.of("a.mt", "😀\n😀\tx").position(6)).isEqualTo(new Position(2, 3));
  }

  @Test
  void aBinaryFileHasOneErrorAndNoText() {
    Source source = Source.decode("a.mt", new byte[] {0x7F, 'E', 'L', 'F', 2, 1, 1, 0, 0, 0, 0, 0});
    assertThat(source.decodingError().map(Diagnostic::code)).contains("binary-file");
    assertThat(source.text()).isEmpty();
  }

  @Test
  void aFileOverTheLimitIsRefused(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("huge.mt");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Source.MAX_BYTES + 1L);
    }
    assertThatThrownBy(() -> Source.read(file)).hasMessageContaining("limit of 64 MB");
    try (InputStream in = Files.newInputStream(file)) {
      assertThatThrownBy(() -> Source.read("stream", in)).hasMessageContaining("limit of 64 MB");
    }
  }
}
