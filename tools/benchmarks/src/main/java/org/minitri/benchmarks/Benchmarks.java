package org.minitri.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import org.antlr.v4.runtime.ParserRuleContext;
import org.minitri.ast.Dump;
import org.minitri.ast.Node;
import org.minitri.ast.Program;
import org.minitri.benchmarks.javacc.JavaccParser;
import org.minitri.benchmarks.javacc.ParseException;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.parser.SyntaxResult;
import org.minitri.parser.generated.LanguageFileException;
import org.minitri.parser.generated.LoadedLanguage;
import org.minitri.parser.generated.TableParser;
import org.minitri.parser.handwritten.HandwrittenParser;
import org.minitri.repair.AdvisingParser;
import org.minitri.repair.RepairingParser;
import org.minitri.scanner.Scanner;
import org.minitri.scanner.Tokens;
import org.minitri.source.Source;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * What is measured. Every parser goes from a string to a whole tree. The peers know only Triangle,
 * and the Mini-Triangle inputs are also Triangle programs.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(
    value = 3,
    // Heap and collector are fixed, since JavaCC is up to nine times slower with some. The first
    // touch of a page can cost more than all the parsing that fills it.
    jvmArgs = {"-Xms1g", "-Xmx1g", "-XX:+UseSerialGC", "-XX:+AlwaysPreTouch"})
public class Benchmarks {
  private static final Parser HAND = new HandwrittenParser();
  private static final Parser TABLE = new TableParser();

  /** What {@code minitri parse} runs when it is given no options. */
  private static final Parser COMMAND = new AdvisingParser(new RepairingParser(HAND));

  /** A valid program. */
  @State(Scope.Benchmark)
  public static class Valid {
    @Param({
      "REAL_1MB",
      "TRIANGLE_1KB",
      "TRIANGLE_1MB",
      "TRIANGLE_10MB",
      "MINI_1KB",
      "MINI_1MB",
      "MINI_10MB"
    })
    public Input input = Input.TRIANGLE_1KB;

    Source source = input.source();

    @Setup
    public void write() {
      source = input.source();
    }
  }

  /** The tree of a valid program. */
  @State(Scope.Benchmark)
  public static class Parsed {
    Program program = HAND.parse(Source.of("", "")).program();
    TreeCopy copy = new TreeCopy(program);

    @Setup
    public void parse(Valid valid) {
      program = HAND.parse(valid.source).program();
      copy = new TreeCopy(program);
    }
  }

  /** Triangle as a language that is loaded at run time, by us and by ANTLR. */
  @State(Scope.Benchmark)
  public static class Interpreters {
    final LoadedLanguage loaded = loadTriangle();
    final AntlrPeer.Interpreter antlr = new AntlrPeer.Interpreter();

    private static LoadedLanguage loadTriangle() {
      try {
        return LoadedLanguage.load(Source.of("", "%extends triangle"));
      } catch (LanguageFileException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  /** The program with errors. */
  @State(Scope.Benchmark)
  public static class Broken {
    final Source source = Input.ERRORS_1MB.source();
  }

  /** The floor for a parser: its tree, allocated with no scanning and no parsing. */
  @Benchmark
  public Node[] treeAlone(Parsed parsed) {
    return parsed.copy.allocate();
  }

  /** The floor for a scanner: a bare pass over the characters, which counts the lines. */
  @Benchmark
  public int charactersAlone(Valid valid) {
    String text = valid.source.text();
    int lines = 0;
    for (int i = 0; i < text.length(); i++) {
      lines += text.charAt(i) == '\n' ? 1 : 0;
    }
    return lines;
  }

  @Benchmark
  public Tokens scanner(Valid valid) {
    return Scanner.scan(valid.source);
  }

  @Benchmark
  public ParseResult hand(Valid valid) {
    return HAND.parse(valid.source);
  }

  @Benchmark
  public ParseResult table(Valid valid) {
    return TABLE.parse(valid.source);
  }

  @Benchmark
  public SyntaxResult loaded(Valid valid, Interpreters interpreters) {
    return interpreters.loaded.parse(valid.source);
  }

  @Benchmark
  public ParseResult command(Valid valid) {
    return COMMAND.parse(valid.source);
  }

  @Benchmark
  public void dump(Parsed parsed, Blackhole blackhole) throws IOException {
    Dump.text(
        parsed.program,
        new OutputStream() {
          @Override
          public void write(int oneByte) {
            blackhole.consume(oneByte);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            blackhole.consume(bytes);
          }
        });
  }

  @Benchmark
  public Program javacc(Valid valid) throws ParseException {
    return JavaccParser.parse(valid.source.text());
  }

  @Benchmark
  public ParserRuleContext antlr(Valid valid) {
    return AntlrPeer.parse(valid.source.text());
  }

  @Benchmark
  public ParserRuleContext antlrInterpreter(Valid valid, Interpreters interpreters) {
    return interpreters.antlr.parse(valid.source.text());
  }

  @Benchmark
  public ParseResult errorsHand(Broken broken) {
    return HAND.parse(broken.source);
  }

  @Benchmark
  public ParseResult errorsTable(Broken broken) {
    return TABLE.parse(broken.source);
  }

  @Benchmark
  public ParseResult errorsCommand(Broken broken) {
    return COMMAND.parse(broken.source);
  }
}
