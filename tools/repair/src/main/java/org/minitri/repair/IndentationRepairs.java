package org.minitri.repair;

import static org.minitri.scanner.TokenKind.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Proposes the repairs that indentation suggests. A missing {@code begin} or {@code end} is found
 * long after the place where it belongs, because another block's token stands in for it.
 */
final class IndentationRepairs {
  /** The most places that are tried for each kind of repair, taking the nearest to the error. */
  private static final int PLACES = 12;

  private final ErrorSite site;
  private final ProgramText text;

  private IndentationRepairs(ErrorSite site) {
    this.site = site;
    this.text = site.text;
  }

  static void propose(ErrorSite site) {
    IndentationRepairs repairs = new IndentationRepairs(site);
    repairs.closeRepairedBlock();
    repairs.missingEnds();
    repairs.missingBegins();
    repairs.surplusEnds();
  }

  /** The closer of a block or a bracket whose opener was itself missing is part of that mistake. */
  private void closeRepairedBlock() {
    for (int token = site.error; token >= site.back(1); token--) {
      ParseStack required = site.stackAt(token).required();
      if (required.isOwedByRepair()) {
        site.proposeInsertion(token, required.shortest(), MistakeCosts.EVIDENT + 1);
      }
    }
  }

  /** An {@code end} belongs before the first line that is outside its block. */
  private void missingEnds() {
    List<Integer> places = new ArrayList<>();
    Set<Integer> openers = new HashSet<>();
    for (int token = site.first; token <= site.error; token++) {
      ParseStack required = site.stackAt(token).required();
      int next = text.kind(token) == SEMICOLON && !text.startsLine(token) ? token + 1 : token;
      if (required.isAt(END)
          && text.startsLine(next)
          && isOutside(next, required.opener())
          && openers.add(required.opener())) {
        places.add(token);
      }
    }
    // Once one 'end' is taken by the wrong block, so are those after it: the first place is best.
    nearest(places)
        .forEach(token -> site.proposeInsertion(token, List.of(END), MistakeCosts.BY_INDENTATION));
  }

  private boolean isOutside(int lineStart, int opener) {
    if (text.kind(lineStart) == END) {
      return text.indent(lineStart) < text.indent(opener);
    }
    if (text.kind(lineStart) == SEMICOLON) {
      return true; // Nobody starts a line with ';' unless something before it is lost.
    }
    // A body is indented under its 'begin', or in some styles level with it.
    boolean level =
        text.startsLine(opener)
            && text.startsLine(opener + 1)
            && text.indent(opener + 1) == text.indent(opener);
    return text.indent(lineStart) + (level ? 1 : 0) <= text.indent(opener)
        && text.line(lineStart) > text.line(opener);
  }

  /** A {@code begin} belongs where one command must stand, but more are indented like it. */
  private void missingBegins() {
    List<Integer> places = new ArrayList<>();
    int lastAtTop = -1;
    for (int token = site.first; token < site.error; token++) {
      ParseStack stack = site.stackAt(token);
      if (!stack.expected().contains(BEGIN)
          || (token > 0 && (text.kind(token - 1) == SEMICOLON || text.kind(token - 1) == BEGIN))) {
        continue;
      }
      if (token == 0 || (text.kind(token - 1) == IN && stack.rest().isAt(END_OF_TEXT))) {
        lastAtTop = token;
      } else if (text.startsLine(token)
          && text.indent(token) > text.indent(token - 1)
          && hasSibling(token)) {
        places.add(token);
      }
    }
    Collections.reverse(places);
    places.stream()
        .limit(PLACES)
        .forEach(
            token ->
                site.proposeInsertion(token, List.of(BEGIN), MistakeCosts.BY_INDENTATION + 10));
    if (lastAtTop >= 0 && text.kind(lastAtTop) != BEGIN) {
      site.proposeInsertion(lastAtTop, List.of(BEGIN), MistakeCosts.BY_INDENTATION + 15);
    }
  }

  /** Tells whether the command that starts a line is followed by one that is indented like it. */
  private boolean hasSibling(int first) {
    int depth = site.stackAt(first).depth() - 1;
    for (int token = first + 1; token <= site.error; token++) {
      if (text.kind(token) == SEMICOLON && site.stackAt(token).required().depth() <= depth) {
        return text.indent(token + 1) >= text.indent(first) && text.kind(token + 1) != END;
      }
      if (text.startsLine(token) && text.indent(token) < text.indent(first)) {
        return false;
      }
    }
    return false;
  }

  /** An {@code end} that is indented deeper than the block that it closes may be one too many. */
  private void surplusEnds() {
    List<Integer> places = new ArrayList<>();
    for (int token = site.first; token < site.error; token++) {
      int opener = site.stackAt(token).required().opener();
      if (text.kind(token) == END
          && text.line(token) > text.line(opener)
          && (text.indent(token) > text.indent(opener) || !text.startsLine(token))) {
        places.add(token);
      }
    }
    nearest(places)
        .forEach(
            token ->
                site.propose(
                    Repair.Cause.EXTRA, token, token + 1, List.of(), MistakeCosts.FAMILIAR));
  }

  private static List<Integer> nearest(List<Integer> places) {
    return places.subList(Math.max(0, places.size() - PLACES), places.size());
  }
}
