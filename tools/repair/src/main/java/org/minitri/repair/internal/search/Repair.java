package org.minitri.repair.internal.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minitri.source.Diagnostic;
import org.minitri.source.Span;

/**
 * One edit of the tokens: those from {@code from} up to {@code to} give way to {@code inserted}.
 *
 * @param cost how unlikely it is that this is what the writer meant, on the {@link CostScale}
 * @param before the parser's stack at {@code from}
 * @param error the token at which the parser was stuck
 * @param span the text that the error message points at
 * @param advice the error in words, if this reads another language's syntax as it was meant
 */
public record Repair(
    int from,
    int to,
    List<InsertedToken> inserted,
    int cost,
    Cause cause,
    ParseStack before,
    int error,
    Span span,
    @Nullable Diagnostic advice) {
  /** A repair is borne out once so many tokens parse after it. */
  public static final int CONFIRMING_TOKENS = 3;

  /** Which kind of mistake the edit undoes. */
  public enum Cause {
    MISSING,
    EXTRA,
    /** One token stands for another. */
    WRONG,
    SWAPPED,
    MISSPELT,
    KEYWORD_AS_NAME,
    /** A few tokens are written as in another language. */
    FOREIGN_SYNTAX,
    /** A whole construct is not in the language. */
    UNKNOWN_CONSTRUCT,
    /** Text is given up, because nothing explains it. */
    UNREADABLE
  }

  /** Tells whether the text itself shows this mistake. */
  public boolean isEvident() {
    return cost <= CostScale.EVIDENT;
  }

  public boolean isObvious() {
    return cost <= CostScale.OBVIOUS;
  }

  /** Tells whether this passes over text without understanding it. */
  public boolean givesUpText() {
    return cause == Cause.UNKNOWN_CONSTRUCT || cause == Cause.UNREADABLE;
  }

  public boolean inventsToken() {
    return inserted.stream().anyMatch(InsertedToken::isInvented);
  }

  public int firstTerminal() {
    return inserted.get(0).terminal();
  }

  /** Tells whether this starts before an earlier repair has been borne out. */
  public boolean isCloseAfter(Repair earlier) {
    return from - earlier.to < CONFIRMING_TOKENS;
  }

  /** Tells whether this supplies the closer of a block or a bracket that a repair opened. */
  public boolean closesRepair() {
    ParseStack required = before.required();
    return required.isOwedByRepair()
        && !inserted.isEmpty()
        && required.isAt(firstTerminal())
        && cause != Cause.MISSPELT
        && cause != Cause.SWAPPED;
  }

  /** Returns the stack after the inserted tokens, or null if the grammar refuses them. */
  @Nullable ParseStack after() {
    ParseStack stack = before;
    for (int i = 0; stack != null && i < inserted.size(); i++) {
      stack = stack.after(inserted.get(i).terminal(), cause == Cause.MISSPELT ? from : ~from);
    }
    return stack;
  }

  /** Returns the offset after the text that this repair deals with. */
  int endOffset() {
    return inserted.isEmpty()
        ? span.end()
        : Math.max(span.end(), inserted.get(inserted.size() - 1).span().end());
  }
}
