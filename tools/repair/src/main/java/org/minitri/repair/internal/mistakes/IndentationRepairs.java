package org.minitri.repair.internal.mistakes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.minitri.repair.internal.language.ProgramText;
import org.minitri.repair.internal.language.TokenRoles;
import org.minitri.repair.internal.search.ErrorSite;
import org.minitri.repair.internal.search.ParseStack;
import org.minitri.repair.internal.search.Repair.Cause;

/**
 * Proposes the repairs that indentation suggests. A missing {@code begin} or {@code end} is found
 * long after the place where it belongs, because another block's token stands in for it.
 */
final class IndentationRepairs {
  /** The most places that are tried for each kind of repair, taking the nearest to the error. */
  private static final int PLACES = 12;

  /** The cost of a closer in the place that the indentation suggests. */
  private static final int BY_INDENTATION = 60;

  private final Candidates candidates;
  private final ErrorSite site;
  private final ProgramText text;
  private final TokenRoles roles;

  IndentationRepairs(Candidates candidates) {
    this.candidates = candidates;
    this.site = candidates.site;
    this.text = candidates.text;
    this.roles = text.roles;
  }

  void propose() {
    closeRepairedBlock();
    missingClosers();
    roles.blockOpeners().forEach(this::missingOpeners);
    surplusClosers();
  }

  /** The closer of a block or a bracket whose opener was itself missing is part of that mistake. */
  private void closeRepairedBlock() {
    for (int token = site.error(); token >= site.back(1); token--) {
      ParseStack required = site.stackAt(token).required();
      if (required.isOwedByRepair()) {
        candidates.addInsertion(token, required.shortest(), MistakeCosts.MISSPELLING + 1);
      }
    }
  }

  /** A closer belongs before the first line that is outside its construct. */
  private void missingClosers() {
    Map<Integer, Integer> placeByOpener = new HashMap<>();
    for (int token = site.first(); token <= site.error(); token++) {
      boolean trails =
          text.isSeparator(token) && !text.startsLine(token) && !text.isSeparator(token + 1);
      int next = trails ? token + 1 : token;
      ParseStack required = site.stackAt(token).required();
      int opener = required.opener();
      if (!text.startsLine(next) || !roles.closesLines(required.nextRequired())) {
        continue;
      }
      if (isOutside(next, opener)) {
        placeByOpener.putIfAbsent(opener, token);
      } else if (text.terminal(token) == required.nextRequired()
          && text.indent(token) == text.indent(opener)) {
        placeByOpener.remove(opener); // It has its own closer, however its body is laid out.
      }
    }
    // Once one closer is taken by the wrong block, so are those after it: the first place is best.
    int cost = BY_INDENTATION;
    for (int token : nearest(placeByOpener.values().stream().sorted().toList())) {
      candidates.addInsertion(token, List.of(site.stackAt(token).nextRequired()), cost);
      cost = BY_INDENTATION + 15;
    }
  }

  private boolean isOutside(int lineStart, int opener) {
    if (text.endsPhrase(lineStart) && continuesConstruct(lineStart)) {
      return text.indent(lineStart) < text.indent(opener);
    }
    if (text.isSeparator(lineStart)) {
      return true; // Few start a line with ';' unless something before it is lost.
    }
    // A body is indented under its opener, or in some styles level with it.
    boolean level =
        text.startsLine(opener)
            && text.startsLine(opener + 1)
            && text.indent(opener + 1) == text.indent(opener);
    return text.indent(lineStart) + (level ? 1 : 0) <= text.indent(opener)
        && text.line(lineStart) > text.line(opener);
  }

  /** Tells whether the open construct takes a token itself, as an 'if' may take 'else'. */
  private boolean continuesConstruct(int token) {
    return roles.closesLines(text.terminal(token))
        || (token <= site.error() && site.stackAt(token).expected().get(text.terminal(token)));
  }

  /** A block's opener belongs where one phrase must stand, but more are indented like it. */
  private void missingOpeners(int opener) {
    List<Integer> places = new ArrayList<>();
    int lastAtTop = -1;
    for (int token = site.first(); token < site.error(); token++) {
      ParseStack stack = site.stackAt(token);
      boolean isListItem =
          token > 0 && (text.isSeparator(token - 1) || text.terminal(token - 1) == opener);
      if (isListItem || !stack.expected().get(opener)) {
        continue;
      }
      if (token == 0 || (roles.is(text.terminal(token - 1), "in") && stack.rest().isAtEnd())) {
        lastAtTop = token;
      } else if (text.startsLine(token)
          && text.indent(token) > text.indent(token - 1)
          && hasSibling(token)) {
        places.add(token);
      }
    }
    List<Integer> nearest = nearest(places);
    Collections.reverse(nearest);
    nearest.forEach(token -> candidates.addInsertion(token, List.of(opener), BY_INDENTATION + 10));
    if (lastAtTop >= 0 && text.terminal(lastAtTop) != opener) {
      candidates.addInsertion(lastAtTop, List.of(opener), BY_INDENTATION + 15);
    }
  }

  /** Tells whether the phrase that starts a line is followed by one that is indented like it. */
  private boolean hasSibling(int first) {
    int depth = site.stackAt(first).depth() - 1;
    for (int token = first + 1; token <= site.error(); token++) {
      // The separator may stand between phrases, or be the last token of each.
      if (text.isSeparator(token)
          && (site.stackAt(token).required().depth() <= depth || isEndOfPhrase(token, depth))) {
        return text.indent(token + 1) >= text.indent(first)
            && !roles.closesLines(text.terminal(token + 1));
      }
      if (text.startsLine(token) && text.indent(token) < text.indent(first)) {
        return false;
      }
    }
    return false;
  }

  private boolean isEndOfPhrase(int token, int depth) {
    ParseStack required = site.stackAt(token).required();
    return required.isAt(text.terminal(token)) && required.rest().depth() <= depth;
  }

  /** A closer that is indented deeper than the construct that it closes may be one too many. */
  private void surplusClosers() {
    List<Integer> places = new ArrayList<>();
    for (int token = site.first(); token < site.error(); token++) {
      if (roles.closesLines(text.terminal(token))) {
        int opener = site.stackAt(token).required().opener();
        if (text.line(token) > text.line(opener)
            && (text.indent(token) > text.indent(opener) || !text.startsLine(token))) {
          places.add(token);
        }
      }
    }
    for (int token : nearest(places)) {
      candidates.add(Cause.EXTRA, token, token + 1, List.of(), MistakeCosts.PLAUSIBLE);
    }
  }

  private static List<Integer> nearest(List<Integer> places) {
    return places.subList(Math.max(0, places.size() - PLACES), places.size());
  }
}
