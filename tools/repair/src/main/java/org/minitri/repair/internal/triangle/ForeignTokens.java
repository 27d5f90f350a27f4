package org.minitri.repair.internal.triangle;

import static org.minitri.repair.internal.language.ForeignSyntax.AS_A_NAME;
import static org.minitri.repair.internal.language.ForeignSyntax.AS_READ;
import static org.minitri.repair.internal.triangle.LanguageConditions.CHARACTERS;
import static org.minitri.repair.internal.triangle.LanguageConditions.EXCLAMATION_COMMENTS;
import static org.minitri.repair.internal.triangle.LanguageConditions.LINE_COMMENTS;
import static org.minitri.repair.internal.triangle.LanguageConditions.MINI_OPERATORS;
import static org.minitri.repair.internal.triangle.LanguageConditions.NO_STRINGS;
import static org.minitri.repair.internal.triangle.LanguageConditions.hasToken;
import static org.minitri.repair.internal.triangle.LanguageConditions.lacksTokens;
import static org.minitri.repair.internal.triangle.LanguageConditions.reads;
import static org.minitri.repair.internal.triangle.LanguageConditions.refuses;

import java.util.List;
import org.minitri.repair.internal.language.ForeignSyntax;
import org.minitri.repair.internal.search.CostScale;

/** The comments, literals, names and operators that people bring from other languages. */
final class ForeignTokens {
  static final String NAME = "[A-Za-z][A-Za-z0-9]*+";

  /** The text up to where a command or a declaration ends. */
  static final String PHRASE = "[^;!\\r\\n]*?(?=[ \\t]*(?:[;!\\r\\n]|\\b(?:in|end|else)\\b|\\z))";

  private static final String REST_OF_LINE = "([^\\r\\n]*+)";
  private static final String STRING = "[\"“][^\\r\\n\"”]*+[\"”]";
  private static final String NO_COMMENT = "'$1' does not start a comment";
  private static final String COMMENT_HELP =
      "a comment starts with '$C' and runs to the end of its line";
  private static final String NOT_EQUAL =
      "'!=' starts a comment, so the rest of this line is ignored";

  static final List<ForeignSyntax> ALL =
      List.of(
          comment("(//++|#++|--++|%++)(?=[ \\t\\r\\n]|\\z)" + REST_OF_LINE)
              .fixedBy("$C$2")
              .costing(50),
          comment("(//++|#++)" + REST_OF_LINE).fixedBy("$C$2").costing(75),
          comment("(/\\*|\\(\\*)([^\\r\\n]*?)(?:\\*/|\\*\\))(?=[ \\t]*+(?:[\\r\\n]|\\z))")
              .fixedBy("$C$2"),
          comment("(/\\*|\\(\\*)(?s:.*?)(?:\\*/|\\*\\))"),
          comment("(?<=(?:\\A|[\\r\\n])[ \\t]{0,40})(\\$|##++)(?=\\s)(?s:.*?)\\1").costing(45),
          new ForeignSyntax("foreign-comment", "(//|/\\*|\\(\\*)" + REST_OF_LINE, "")
              .says(NO_COMMENT, "")
              .costing(75)
              .unlessReserved("$1")
              .where(LINE_COMMENTS.negate()),
          new ForeignSyntax("string-literal", "[\"“]([^\\r\\n\"”])[\"”]", "'$1'")
              .says("a character is written in single quotes", "write '$1'")
              .fixedBy(AS_READ)
              .where(CHARACTERS.and(NO_STRINGS)),
          new ForeignSyntax("string-literal", STRING + "|'[^\\r\\n']{2,}+'|''(?!')", "HOLE")
              .says(
                  "there are no strings in $L",
                  "use one character at a time, as in put('h'); put('i'), or an array of characters")
              .costing(35)
              .where(CHARACTERS.and(NO_STRINGS)),
          new ForeignSyntax("string-literal", STRING + "|'[^\\r\\n']*+'", "HOLE")
              .says(
                  "there are no strings or characters in $L", "its only literals are whole numbers")
              .where(NO_STRINGS.and(lacksTokens("'a'", "1.5"))),
          new ForeignSyntax("string-literal", "'\\\\[a-z0]'", "HOLE")
              .says("there are no escapes such as $0", "to end a line, call puteol()")
              .where(CHARACTERS.and(lacksTokens("'\\n'"))),
          new ForeignSyntax(
                  "real-number", "(?<!\\.)(?:\\d++\\.\\d++(?:[eE][-+]?\\d++)?|\\.\\d++)", "HOLE")
              .says(
                  "there are no numbers with a decimal point, such as $0",
                  "use whole numbers: count in hundredths, say")
              .where(lacksTokens("1.5")),
          new ForeignSyntax("illegal-name", "(?=\\w*_)[A-Za-z_]\\w*+", AS_A_NAME)
              .says(
                  "a name cannot have an underscore, as '$0' does",
                  "use only letters and digits, as in myName")
              .where(lacksTokens("a_b", "_")),
          new ForeignSyntax(
                  "illegal-name",
                  "(?=[A-Za-z0-9]*+[\\p{L}&&[^A-Za-z]])\\p{L}[\\p{L}0-9]*+",
                  AS_A_NAME)
              .says(
                  "the name '$0' has a letter outside A to Z",
                  "use only the letters A to Z and digits")
              .where(lacksTokens("é", "ñ", "ä")),
          new ForeignSyntax(
                  "illegal-name", "\\d++(?!(?:then|do|else|end|in|of)\\b)(" + NAME + ")", AS_A_NAME)
              .says(
                  "'$0' is neither a number nor a name",
                  "a name starts with a letter; to multiply, write '*'")
              .costing(85)
              .unlessReserved("$1")
              .where(lacksTokens("2x", "0x1", "1e1")),
          new ForeignSyntax("unknown-construct", NAME + "(?:(\\$|::)" + NAME + ")++", AS_A_NAME)
              .says("there are no qualified names, such as '$0'", "")
              .asConstruct()
              .unlessReserved("$1", "$$", "::"),
          new ForeignSyntax("unknown-construct", NAME + "(?:\\." + NAME + ")++(?=\\()", AS_A_NAME)
              .says("a call cannot have a qualified name, such as '$0'", "")
              .asConstruct()
              .costing(55)
              .where(reads("p(").and(refuses("a.p(")).and(refuses("a := a.p("))),
          new ForeignSyntax("split-becomes", ":[ \\t]++=", ":=")
              .says("':=' is one symbol, with no space inside", "write ':='")
              .fixedBy(AS_READ)
              .where(hasToken(":=")),
          new ForeignSyntax("not-equal", "!=", "\\=")
              .says(NOT_EQUAL, "\"not equal\" is written '\\='")
              .fixedBy(AS_READ)
              .where(EXCLAMATION_COMMENTS.and(hasToken("\\="))),
          new ForeignSyntax("not-equal", "!=", "=")
              .says(NOT_EQUAL, "to test that a and b differ, write \\(a = b)")
              .where(EXCLAMATION_COMMENTS.and(MINI_OPERATORS)),
          new ForeignSyntax("foreign-operator", "!(?=[A-Za-z(])", "\\")
              .says(
                  "'!' starts a comment, so the rest of this line is ignored",
                  "\"not\" is written '\\'")
              .fixedBy(AS_READ)
              .costing(70)
              .where(EXCLAMATION_COMMENTS.and(hasToken("\\"))),
          operator("not\\b", "\\", "\"not\"").costing(50),
          operator("\\|\\||or\\b", "\\/", "\"or\"").costing(60),
          // In many dialects a bar parts the arms of an 'if' or of a 'case'.
          operator("(?<=[\\w)\\]'][ \\t]{0,9})\\|", "\\/", "\"or\"").costing(CostScale.EVIDENT + 1),
          operator("and\\b", "/\\", "\"and\""),
          operator("mod\\b", "//", "the remainder").where(hasToken("\\/")),
          new ForeignSyntax("foreign-operator", "\\|\\||&&|%|(?:and|or|mod)\\b", "+")
              .says("$L has no operator '$0'", "its operators are + - * / < > = and \\")
              .unlessReserved("$0")
              .where(MINI_OPERATORS),
          joined("begin|then|else|while|const").costing(60),
          // Many names start with one of these by chance.
          joined("var|let|do|if|in").costing(110));

  private ForeignTokens() {}

  private static ForeignSyntax comment(String pattern) {
    return new ForeignSyntax("foreign-comment", pattern, "")
        .says(NO_COMMENT, COMMENT_HELP)
        .unlessReserved("$1")
        .where(LINE_COMMENTS);
  }

  private static ForeignSyntax operator(String pattern, String meant, String meaning) {
    return new ForeignSyntax("foreign-operator", pattern, meant)
        .says("there is no operator '$0'", meaning + " is written '" + meant + "'")
        .fixedBy(AS_READ)
        .unlessReserved("$0")
        .where(hasToken(meant));
  }

  private static ForeignSyntax joined(String keywords) {
    return new ForeignSyntax("missing-space", "(" + keywords + ")(?=(\\w++))", "$1")
        .says("'$1' is joined to the next word", "put a space after '$1'")
        .fixedBy("$1 ")
        .unlessReserved("$1$2")
        .where(reads("while a do"));
  }
}
