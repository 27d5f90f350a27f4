package org.minitri.repair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cheapest series of repairs that makes the whole text parse. It is a beam search: where
 * the parser is stuck, every candidate is run to the next error, and the few best are kept.
 *
 * <p>Ties go to the repair that lets the parse run furthest, then to the one proposed first.
 */
final class RepairSearch {
  /** The most attempts that are carried on from any one token. */
  private static final int BEAM = 4;

  /** A repair is borne out once so many tokens parse after it. */
  static final int CONFIRMING_TOKENS = 3;

  /** The most last-resort repairs in a row. Text that needs more is beyond repair. */
  private static final int LONGEST_CLUSTER = 4;

  /** The budget, in tokens parsed, is this much and {@link #STEPS_A_TOKEN} for each token. */
  private static final long BASE_STEPS = 5_000_000;

  private static final long STEPS_A_TOKEN = 60;

  /** What proposing the candidates at one place counts for. */
  private static final long STEPS_A_SITE = 3000;

  /**
   * A series of repairs, and how far the parse gets with them.
   *
   * @param start the token after the last repair
   * @param stack the stack at {@code start}
   * @param error the token at which the parse is stuck, or one past the end if it is not
   * @param cluster how many of the last repairs follow each other without being borne out
   */
  private record Attempt(
      @Nullable Attempt before,
      @Nullable Repair repair,
      int cost,
      int start,
      ParseStack stack,
      int error,
      int cluster) {}

  private final ProgramText text;
  private final List<Attempt> open = new ArrayList<>();
  private long steps;

  private RepairSearch(ProgramText text) {
    this.text = text;
    this.steps = BASE_STEPS + STEPS_A_TOKEN * text.tokens.size();
  }

  /** Returns the repairs in source order. They stop short of any text that is beyond repair. */
  static List<Repair> repairs(ProgramText text) {
    List<Repair> repairs = new ArrayList<>();
    for (Attempt at = new RepairSearch(text).best();
        at != null && at.repair() != null;
        at = at.before()) {
      repairs.add(at.repair());
    }
    Collections.reverse(repairs);
    return repairs;
  }

  private Attempt best() {
    ParseStack initial = ParseStack.initial(text.tokens.language());
    Attempt furthest = new Attempt(null, null, 0, 0, initial, run(initial, 0), 0);
    open.add(furthest);
    int carried = 0;
    while (!open.isEmpty() && steps > 0) {
      Attempt attempt =
          Collections.min(
              open, Comparator.comparingInt(Attempt::error).thenComparingInt(Attempt::cost));
      open.removeIf(other -> isSame(other, attempt));
      if (attempt.error() > text.last()) {
        return attempt;
      }
      if (attempt.error() > furthest.error()) {
        furthest = attempt;
        carried = 0;
      }
      if (carried++ < BEAM && attempt.cost() <= furthest.cost() + MistakeCosts.GENERAL) {
        carryOn(attempt);
      }
    }
    return withoutLastCluster(furthest);
  }

  @SuppressWarnings("ReferenceEquality") // A record's equals would follow the whole series.
  private static boolean isSame(Attempt one, Attempt other) {
    return one == other;
  }

  private static Attempt withoutLastCluster(Attempt attempt) {
    Attempt kept = attempt;
    while (kept.before() != null
        && kept.error() - kept.start() < CONFIRMING_TOKENS
        && !requireNonNull(kept.repair()).isFamiliar()) {
      kept = kept.before();
    }
    return kept;
  }

  private void carryOn(Attempt attempt) {
    Repair last = attempt.repair();
    ErrorSite site =
        new ErrorSite(
            text,
            attempt.start(),
            attempt.stack(),
            attempt.error(),
            last == null ? 0 : last.endOffset());
    steps -= STEPS_A_SITE + attempt.error() - attempt.start();
    ForeignSyntaxRepairs.propose(site);
    IndentationRepairs.propose(site);
    TokenRepairs.propose(site);

    List<ParseStack> seen = new ArrayList<>();
    for (Repair repair : site.candidates()) {
      int cost = attempt.cost() + repair.cost();
      if (open.stream().anyMatch(other -> other.error() > text.last() && other.cost() <= cost)) {
        break;
      }
      Attempt next = extend(attempt, repair, seen);
      if (next != null && open.stream().noneMatch(other -> outdoes(other, next))) {
        open.removeIf(other -> outdoes(next, other));
        open.add(next);
      }
    }
  }

  /** Returns the attempt with one more repair, or null if that gains nothing. */
  private @Nullable Attempt extend(Attempt attempt, Repair repair, List<ParseStack> seen) {
    Repair last = attempt.repair();
    int cluster =
        last != null && Mistake.belongTogether(last, repair) && !repair.isFamiliar()
            ? attempt.cluster() + 1
            : 1;
    ParseStack stack = repair.before();
    for (int i = 0; stack != null && i < repair.words().size(); i++) {
      stack =
          stack.after(
              repair.words().get(i).kind(),
              repair.cause() == Repair.Cause.MISSPELT ? repair.from() : ~repair.from());
    }
    if (stack == null || cluster > LONGEST_CLUSTER) {
      return null;
    }

    // Repairs that have led to the same stack a few tokens on are alike, and the first is cheapest.
    int meeting = Math.min(text.last(), attempt.error() + CONFIRMING_TOKENS);
    ParseStack met = stack;
    int token = repair.to();
    for (; token < meeting && met != null; token++, steps--) {
      met = met.after(text.kind(token), token);
    }
    if (met != null && token == meeting) {
      if (seen.stream().anyMatch(met::isLike)) {
        return null;
      }
      seen.add(met);
    }
    int error = met == null ? token - 1 : run(met, token);
    int cost =
        attempt.cost()
            + repair.cost()
            + (last != null && crowd(last, repair) ? MistakeCosts.CROWDING : 0);
    boolean gains =
        error > attempt.error() || (error == attempt.error() && isEvident(repair, attempt));
    return gains ? new Attempt(attempt, repair, cost, repair.to(), stack, error, cluster) : null;
  }

  /** Such a repair counts even if the next token is wrong too, as in {@code LET VAR}. */
  private static boolean isEvident(Repair repair, Attempt attempt) {
    return repair.cost() <= MistakeCosts.EVIDENT
        && repair.to() > attempt.start()
        && repair.to() == attempt.error();
  }

  /** Tells whether at most one token parts two small edits on one line. */
  private boolean crowd(Repair first, Repair second) {
    return second.from() - first.to() <= 1
        && Math.min(first.cost(), second.cost()) > MistakeCosts.EVIDENT
        && first.cause() != Repair.Cause.HABIT
        && second.cause() != Repair.Cause.HABIT
        && lineOf(first) == lineOf(second);
  }

  private int lineOf(Repair repair) {
    return text.line(repair.from() == repair.to() ? Math.max(0, repair.from() - 1) : repair.from());
  }

  /** An attempt that is stuck needs at least one more repair to get as far as another. */
  private boolean outdoes(Attempt one, Attempt other) {
    if (one.error() > Math.min(text.last(), other.error() + CONFIRMING_TOKENS)
        && other.error() <= text.last()) {
      return one.cost() <= other.cost() + MistakeCosts.LEAST;
    }
    return one.error() >= other.error() && one.cost() + MistakeCosts.GENERAL < other.cost();
  }

  /** Parses from a token, and returns the one at which it is stuck. */
  private int run(ParseStack stack, int from) {
    int token = from;
    for (ParseStack next = stack; token <= text.last(); token++) {
      next = next.after(text.kind(token), token);
      if (next == null) {
        break;
      }
    }
    steps -= token - from;
    return token;
  }
}
