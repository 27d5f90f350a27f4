package org.minitri.differential;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What is left of a difference without the names and places of its program. Two that share a
 * symptom probably come from one fault. This is a guess, for a stranger's parser tells only words.
 */
final class Symptoms {
  private static final Pattern CODE = Pattern.compile("\\[[a-z-]+\\]$");
  private static final Pattern LAST_EXPECTED =
      Pattern.compile("^[^']*?expected (?:.* or )?(.+?), but ");
  private static final Pattern WHAT_WAS_FOUND =
      Pattern.compile("(?i)\\b(found|got|saw|but|near|instead of|before)\\b.*");
  private static final Pattern TOKEN_FOUND =
      Pattern.compile(
          "(?i)\\b(?:found|got|saw|near|before|unexpected(?: token)?):? ['\"`](\\S+?)['\"`]");
  private static final Pattern QUOTED_WORD_OR_NUMBER =
      Pattern.compile("(?i)(?<!expected |expecting )['\"`]\\w+['\"`](?! expected)|\\d+");

  private Symptoms() {}

  static Set<String> of(Difference difference) {
    return switch (difference.kind()) {
      case TREE, ROUND_TRIP -> ofTrees(difference);
      case SPAN, MALFORMED_SPAN -> Set.of(nodeOnPath(difference, 0));
      case VERDICT, DIAGNOSTIC, GRAMMAR ->
          leftRejects(difference) ? Set.of(ofError(difference.left())) : ofRejection(difference);
      case CRASH, HANG, FLOOD -> Set.of(ofMessage(difference));
    };
  }

  static boolean leftRejects(Difference difference) {
    return difference.left().startsWith(Comparison.REJECTS);
  }

  /** Tells whether the symptoms come from minitri's own tree or error, and so name a construct. */
  static boolean areTelling(Difference difference) {
    return switch (difference.kind()) {
      case CRASH, HANG, FLOOD -> false;
      case VERDICT -> leftRejects(difference);
      default -> true;
    };
  }

  /** Any two of the parent's kind, the one parser's kind and the other's make a symptom. */
  private static Set<String> ofTrees(Difference difference) {
    String left = firstWord(difference.left());
    String right = firstWord(difference.right());
    String parent = nodeOnPath(difference, 1);
    if (left.equals(right)) {
      return Set.of(left + " has " + left, left + " for " + right);
    }
    // A wrong grouping of operators confuses two kinds in either direction.
    String confused = left.compareTo(right) < 0 ? left + " or " + right : right + " or " + left;
    return Set.of(parent + " has " + left, parent + " gets " + right, confused);
  }

  private static String firstWord(String label) {
    return label.split(" ", 2)[0];
  }

  /** Returns the kind of the node at which the trees differ, or of an ancestor. */
  private static String nodeOnPath(Difference difference, int levelsUp) {
    String[] steps = difference.where().replaceAll(".* |\\[\\d+\\]", "").split("/", -1);
    return steps[Math.max(0, steps.length - 1 - levelsUp)];
  }

  /** What else could come varies with the context, but what must come is listed last. */
  private static String ofError(String verdict) {
    Matcher code = CODE.matcher(verdict);
    Matcher expected = LAST_EXPECTED.matcher(verdict);
    return (code.find() ? code.group() : "") + (expected.find() ? expected.group(1) : "");
  }

  /** A parser that lacks a construct stops at the same token, and expects what the context has. */
  private static Set<String> ofRejection(Difference difference) {
    Matcher found = TOKEN_FOUND.matcher(difference.right());
    return found.find()
        ? Set.of(ofMessage(difference), "at " + found.group(1))
        : Set.of(ofMessage(difference));
  }

  private static String ofMessage(Difference difference) {
    String left = leftRejects(difference) ? "" : difference.left();
    String said = WHAT_WAS_FOUND.matcher(left + " | " + difference.right()).replaceFirst("");
    return QUOTED_WORD_OR_NUMBER.matcher(said).replaceAll("");
  }
}
