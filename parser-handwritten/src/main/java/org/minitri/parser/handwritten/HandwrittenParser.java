package org.minitri.parser.handwritten;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.minitri.ast.Command.ErrorCommand;
import org.minitri.ast.Program;
import org.minitri.parser.ParseResult;
import org.minitri.parser.Parser;
import org.minitri.parser.SyntaxErrors;
import org.minitri.scanner.Language;
import org.minitri.scanner.Tokens;
import org.minitri.source.Span;

/** The recursive-descent parser of both languages. It makes a fresh rule object for each parse. */
public final class HandwrittenParser implements Parser {
  /** So many open phrases fit the stack of any thread. Real programs stay far below it. */
  private static final int SHALLOW_NESTING = 200;

  private static final long LARGE_STACK_BYTES = 64L << 20;

  private final @Nullable Function<Tokens, MiniTriangleParser> extension;

  /** Makes a parser that uses {@link MiniTriangleParser} or {@link TriangleParser}. */
  public HandwrittenParser() {
    this.extension = null;
  }

  /** Makes a parser that uses a subclass, as in {@code new HandwrittenParser(MyParser::new)}. */
  public HandwrittenParser(Function<Tokens, MiniTriangleParser> extension) {
    this.extension = extension;
  }

  @Override
  public ParseResult parse(Tokens tokens) {
    MiniTriangleParser rules = rulesFor(tokens);
    rules.nestingLimit = SHALLOW_NESTING;
    try {
      return ParseResult.of(tokens, rules.parseProgram(), rules.diagnostics);
    } catch (RecoveringCursor.TooDeep e) {
      return parseOnLargeStack(tokens);
    }
  }

  /** Recursion takes stack, and a library cannot know how much its caller's thread has left. */
  private ParseResult parseOnLargeStack(Tokens tokens) {
    try {
      return CompletableFuture.supplyAsync(
              () -> parseDeep(tokens),
              task -> new Thread(null, task, "minitri-deep-parse", LARGE_STACK_BYTES).start())
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }

  private ParseResult parseDeep(Tokens tokens) {
    MiniTriangleParser rules = rulesFor(tokens);
    try {
      return ParseResult.of(tokens, rules.parseProgram(), rules.diagnostics);
    } catch (RecoveringCursor.TooDeep e) {
      rules.diagnostics.add(SyntaxErrors.tooDeep(tokens, rules.position));
      long all = Span.pack(tokens.start(0), tokens.end(tokens.size() - 1));
      return ParseResult.of(tokens, new Program(new ErrorCommand(all), all), rules.diagnostics);
    }
  }

  private MiniTriangleParser rulesFor(Tokens tokens) {
    if (extension != null) {
      return extension.apply(tokens);
    }
    return tokens.language() == Language.TRIANGLE
        ? new TriangleParser(tokens)
        : new MiniTriangleParser(tokens);
  }
}
