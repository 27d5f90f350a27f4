package org.minitri.repair.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minitri.grammar.internal.table.PredictionTable;
import org.minitri.scanner.internal.TokenSequence;

/**
 * Finds the cheapest series of repairs that makes the whole text parse. It is a beam search: where
 * the parser is stuck, every candidate is run to the next error, and the few best are kept.
 *
 * <p>Ties go to the repair that lets the parse run furthest, then to the one proposed first.
 */
public final class RepairSearch {
  /** The most attempts that are carried on from any one token. */
  private static final int BEAM = 4;

  /** The most guesses in a row, none borne out. Text that needs more is better given up. */
  private static final int LONGEST_CLUSTER = 4;

  /** How much more than the chosen repair a rival may cost. */
  private static final int RIVAL_MARGIN = 55;

  /** The budget, in tokens parsed, is this much and {@link #STEPS_A_TOKEN} for each token. */
  private static final long BASE_STEPS = 5_000_000;

  private static final long STEPS_A_TOKEN = 60;

  /** What proposing the candidates at one place counts for. */
  private static final long STEPS_A_SITE = 6000;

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

  private final TokenSequence tokens;
  private final RepairModel model;
  private final int endOfText;
  private final List<Attempt> open = new ArrayList<>();
  private long steps;

  private RepairSearch(TokenSequence tokens, RepairModel model) {
    this.tokens = tokens;
    this.model = model;
    this.endOfText = tokens.size() - 1;
    this.steps = BASE_STEPS + STEPS_A_TOKEN * tokens.size();
  }

  /** Returns the repairs in source order. They stop short of any text that is beyond repair. */
  public static List<ChosenRepair> repairs(
      PredictionTable table, TokenSequence tokens, RepairModel model) {
    RepairSearch search = new RepairSearch(tokens, model);
    List<ChosenRepair> repairs = new ArrayList<>();
    for (Attempt at = search.best(ParseStack.of(table, table.start()));
        at.before() != null;
        at = at.before()) {
      repairs.add(search.withRivals(at));
    }
    Collections.reverse(repairs);
    return repairs;
  }

  @SuppressWarnings("ReferenceEquality") // A record's equals would follow the whole series.
  private Attempt best(ParseStack initial) {
    Attempt furthest = new Attempt(null, null, 0, 0, initial, run(initial, 0), 0);
    open.add(furthest);
    List<ParseStack> carried = new ArrayList<>();
    while (!open.isEmpty() && steps > 0) {
      Attempt attempt =
          Collections.min(
              open, Comparator.comparingInt(Attempt::error).thenComparingInt(Attempt::cost));
      open.removeIf(other -> other == attempt);
      if (attempt.error() > endOfText) {
        return attempt;
      }
      if (attempt.error() > furthest.error()) {
        furthest = attempt;
        carried.clear();
      }
      if (carried.size() < BEAM && attempt.cost() <= furthest.cost() + CostScale.GENERAL) {
        // An attempt that is stuck just as a cheaper one was can do no better.
        ErrorSite site = siteOf(attempt);
        ParseStack stuck = site.stackAt(site.error());
        if (carried.stream().noneMatch(stuck::isLike)) {
          carried.add(stuck);
          carryOn(attempt, site);
        }
      }
    }
    open.add(furthest);
    return withoutLastCluster(Collections.min(open, Comparator.comparingInt(Attempt::cost)));
  }

  private static Attempt withoutLastCluster(Attempt attempt) {
    Attempt kept = attempt;
    while (kept.before() != null
        && kept.error() - kept.start() < Repair.CONFIRMING_TOKENS
        && !requireNonNull(kept.repair()).isEvident()) {
      kept = kept.before();
    }
    return kept;
  }

  private ErrorSite siteOf(Attempt stuck) {
    Repair last = stuck.repair();
    int repairedTo = last == null ? 0 : last.endOffset();
    steps -= stuck.error() - stuck.start();
    return new ErrorSite(tokens, stuck.start(), stuck.stack(), stuck.error(), repairedTo);
  }

  private void carryOn(Attempt attempt, ErrorSite site) {
    steps -= STEPS_A_SITE;
    List<ParseStack> seen = new ArrayList<>();
    int explainedUpTo = -1;
    for (Repair repair : model.candidates(site)) {
      int cost = attempt.cost() + repair.cost();
      if (open.stream().anyMatch(other -> other.error() > endOfText && other.cost() <= cost)) {
        break;
      }
      // To give up text that an obvious repair explains would only hide the mistakes after it.
      boolean hides = explainedUpTo >= 0 && repair.givesUpText() && !repair.isEvident();
      Attempt next = hides ? null : extend(attempt, repair, seen);
      if (next == null || (next.error() <= explainedUpTo && !repair.isEvident())) {
        continue;
      }
      if (repair.isObvious()
          && next.error() >= attempt.error() + Repair.CONFIRMING_TOKENS
          && !repair.givesUpText()) {
        explainedUpTo = Math.max(explainedUpTo, next.error());
      }
      if (open.stream().noneMatch(other -> outdoes(other, next))) {
        open.removeIf(other -> outdoes(next, other));
        open.add(next);
      }
    }
  }

  /** Returns the attempt with one more repair, or null if that gains nothing. */
  private @Nullable Attempt extend(Attempt attempt, Repair repair, List<ParseStack> seen) {
    Repair last = attempt.repair();
    boolean clusters =
        last != null && repair.isCloseAfter(last) && !repair.isEvident() && !repair.givesUpText();
    int cluster = clusters ? attempt.cluster() + 1 : 1;
    ParseStack stack = repair.after();
    if (stack == null || cluster > LONGEST_CLUSTER) {
      return null;
    }

    // Repairs that have led to the same stack a few tokens on are alike, and the first is cheapest.
    int meeting = Math.min(endOfText, attempt.error() + Repair.CONFIRMING_TOKENS);
    ParseStack met = stack;
    int token = repair.to();
    for (; token < meeting && met != null; token++, steps--) {
      met = met.after(tokens.terminal(token), token);
    }
    if (met != null && token == meeting) {
      if (seen.stream().anyMatch(met::isLike)) {
        return null;
      }
      seen.add(met);
    }
    int error = met == null ? token - 1 : run(met, token);
    int cost = attempt.cost() + repair.cost() + (last == null ? 0 : model.surcharge(last, repair));
    boolean gains =
        error > attempt.error() || (error == attempt.error() && standsAlone(repair, attempt));
    return gains ? new Attempt(attempt, repair, cost, repair.to(), stack, error, cluster) : null;
  }

  /** An obvious repair counts even if the next token is wrong too, as in {@code LET VAR}. */
  private static boolean standsAlone(Repair repair, Attempt attempt) {
    boolean isPlain = repair.isObvious() || (repair.isEvident() && repair.givesUpText());
    return isPlain && repair.from() < repair.to() && repair.to() == attempt.error();
  }

  /** An attempt that is stuck needs at least one more repair to get as far as another. */
  private boolean outdoes(Attempt one, Attempt other) {
    if (one.error() > Math.min(endOfText, other.error() + Repair.CONFIRMING_TOKENS)
        && other.error() <= endOfText) {
      return one.cost() <= other.cost() + CostScale.LEAST;
    }
    return one.error() >= other.error() && one.cost() + CostScale.GENERAL < other.cost();
  }

  /** Only an evident repair needs its rivals found, since any other is a guess without them. */
  private ChosenRepair withRivals(Attempt attempt) {
    Repair chosen = requireNonNull(attempt.repair());
    List<Repair> rivals = new ArrayList<>();
    if (chosen.isEvident()) {
      for (Repair other : model.candidates(siteOf(requireNonNull(attempt.before())))) {
        ParseStack stack = other.cost() <= chosen.cost() + RIVAL_MARGIN ? other.after() : null;
        if (stack != null && run(stack, other.to()) >= attempt.error()) {
          rivals.add(other);
        }
      }
    }
    return new ChosenRepair(chosen, rivals);
  }

  /** Parses from a token, and returns the one at which it is stuck. */
  private int run(ParseStack stack, int from) {
    int token = from;
    for (ParseStack next = stack; token <= endOfText; token++) {
      next = next.after(tokens.terminal(token), token);
      if (next == null) {
        break;
      }
    }
    steps -= token - from;
    return token;
  }
}
