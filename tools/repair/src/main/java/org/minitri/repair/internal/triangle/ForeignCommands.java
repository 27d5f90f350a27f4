package org.minitri.repair.internal.triangle;

import static org.minitri.repair.internal.language.ForeignSyntax.AS_READ;
import static org.minitri.repair.internal.triangle.ForeignTokens.NAME;
import static org.minitri.repair.internal.triangle.ForeignTokens.PHRASE;
import static org.minitri.repair.internal.triangle.LanguageConditions.TRIANGLE_LET;
import static org.minitri.repair.internal.triangle.LanguageConditions.TRIANGLE_LOOP;
import static org.minitri.repair.internal.triangle.LanguageConditions.hasToken;
import static org.minitri.repair.internal.triangle.LanguageConditions.lacksTokens;
import static org.minitri.repair.internal.triangle.LanguageConditions.reads;
import static org.minitri.repair.internal.triangle.LanguageConditions.refuses;

import java.util.List;
import java.util.function.Predicate;
import org.minitri.repair.internal.language.ForeignSyntax;
import org.minitri.repair.internal.language.LanguageProbe;

/** The blocks, loops, assignments and calls that people bring from other languages. */
final class ForeignCommands {
  private static final String BLOCK = "a block is written 'begin ... end', not with braces";
  private static final Predicate<LanguageProbe> NO_BRACES =
      TRIANGLE_LOOP.and(refuses("while a do {"));
  private static final Predicate<LanguageProbe> ASSIGNMENT = reads("while a do a := a + 1");

  static final List<ForeignSyntax> ALL =
      List.of(
          new ForeignSyntax("brace-block", "\\{", "begin", "do begin", "then begin", "~ begin")
              .says(BLOCK, "write 'begin' for '{' and 'end' for '}'")
              .fixedBy(AS_READ)
              .costing(60)
              .where(NO_BRACES),
          new ForeignSyntax("brace-block", "\\}", "end", "end;")
              .says(BLOCK, "write 'end' for '}'")
              .fixedBy(AS_READ)
              .costing(40)
              .where(NO_BRACES),
          new ForeignSyntax("brace-block", ";(\\s*+)\\}", "$1end", "$1end;")
              .says(BLOCK, "write 'end' for '}'")
              .fixedBy(AS_READ)
              .costing(41)
              .where(NO_BRACES.and(refuses("begin a := 1; end"))),
          new ForeignSyntax("wrong-token", "<-|==|;=|=:|:-(?=\\s)", ":=")
              .says("an assignment is written with ':=', not '$0'", "replace '$0' with ':='")
              .fixedBy(AS_READ)
              .unlessReserved("$0")
              .where(ASSIGNMENT),
          new ForeignSyntax("wrong-token", ":=", "=")
              .says("an assignment is written with '=', not ':='", "replace ':=' with '='")
              .fixedBy(AS_READ)
              .where(lacksTokens(":=").and(reads("a = a + 1"))),
          new ForeignSyntax(
                  "array-subscript", "\\((\\w++(?:\\s*+[-+*/]\\s*+\\w++)*+)\\)(?=\\s*+:=)", "[$1]")
              .says("an element of an array is chosen with brackets", "write '[$1]'")
              .fixedBy(AS_READ)
              .where(reads("a[1] :=")),
          new ForeignSyntax("array-subscript", "(?<=[\\w\\]]\\[[\\w\\s+*/,-]{1,60}),\\s*+", "][")
              .says("each subscript has brackets of its own", "write 'm[i][j]'")
              .fixedBy(AS_READ)
              .costing(85)
              .where(reads("a[1][1]").and(refuses("a[1,"))),
          new ForeignSyntax("argument-list", "(?<=\\w\\s?\\([^();]{1,200}),", "+")
              .says("a call has exactly one argument in $L", "make one call for each")
              .costing(85)
              .where(reads("p(1 + 1)").and(refuses("p(1,")).and(refuses("p()"))),
          new ForeignSyntax(
                  "compound-assignment", "(" + NAME + ")[ \\t]*+(\\+|-)\\2", "$1 := $1 $2 1")
              .says("there is no '$2$2'", "write '$1 := $1 $2 1'")
              .fixedBy(AS_READ)
              .unlessReserved("$2$2")
              .where(ASSIGNMENT),
          new ForeignSyntax(
                  "compound-assignment",
                  "(" + NAME + ")[ \\t]*+(([*/^%@&])\\3)(?=[ \\t]*+(?:[;!\\r\\n]|\\z))",
                  "$1 := HOLE")
              .says("there is no '$2' after a variable", "write an assignment, as in '$1 := ...'")
              .unlessReserved("$2")
              .where(ASSIGNMENT),
          new ForeignSyntax("compound-assignment", "([-+*/])=", ":= HOLE $1")
              .says("there is no '$0'", "write it out, as in 'n := n $1 2'")
              .unlessReserved("$0")
              .where(ASSIGNMENT),
          new ForeignSyntax("else-if", "(?:elif|elsif|elseif)\\b", "else if")
              .says("there is no '$0'", "write 'else if'")
              .fixedBy(AS_READ)
              .unlessReserved("elif", "elsif", "elseif")
              .where(language -> language.reserves("else") && language.reserves("if")),
          new ForeignSyntax(
                  "foreign-end",
                  "(?:end ?(?:if|while)|fi|od|done)\\b(?=[ \\t]*+(?:[;!\\r\\n]|\\z))",
                  "")
              .says(
                  "'if' and 'while' are not closed by '$0'",
                  "remove it; put several commands in 'begin ... end'")
              .costing(70)
              .unlessReserved("$0")
              .where(TRIANGLE_LOOP.and(refuses("if a then a := 1 else a := 1 end"))),
          new ForeignSyntax("foreign-return", "return\\b[ \\t]*+(?=[^:\\s])", "", "HOLE :=")
              .says(
                  "there is no 'return'",
                  "assign the result to a variable; in Triangle, the body of a 'func' is its result")
              .costing(60)
              .unlessReserved("return")
              .where(TRIANGLE_LET),
          new ForeignSyntax(
                  "for-loop",
                  "for\\b[^\\r\\n]*?\\bdo\\b"
                      + "|for\\s*+\\([^\\r\\n;]*+;[^\\r\\n;]*+;[^\\r\\n)]*+\\)"
                      + "|for[ \\t]++\\w[^\\r\\n{]*+",
                  "while HOLE do",
                  "while HOLE do begin")
              .says(
                  "there is no 'for' loop",
                  "use 'while': i := 1; while i < 11 do begin ...; i := i + 1 end")
              .asConstruct()
              .unlessReserved("for")
              .where(TRIANGLE_LOOP),
          doWhile("do\\b", "begin"),
          doWhile("(?:;\\s*+)?while\\b(?![^;!]*?\\bdo\\b)\\s*+" + PHRASE, "end"),
          repeatUntil("repeat\\b", "begin"),
          repeatUntil("(?:;\\s*+)?until\\b\\s*+" + PHRASE, "end"));

  private ForeignCommands() {}

  private static ForeignSyntax doWhile(String pattern, String reading) {
    return loopWithLastTest(pattern, reading, "do ... while", "condition")
        .costing(70)
        .where(refuses("do"));
  }

  private static ForeignSyntax repeatUntil(String pattern, String reading) {
    return loopWithLastTest(pattern, reading, "repeat ... until", "\\(condition)");
  }

  private static ForeignSyntax loopWithLastTest(
      String pattern, String reading, String name, String test) {
    return new ForeignSyntax("repeat-loop", pattern, reading)
        .says(
            "there is no '" + name + "' loop",
            "write the body once, and then again in 'while " + test + " do begin ... end'")
        .asConstruct()
        .unlessReserved("repeat", "until", "loop")
        .where(TRIANGLE_LOOP.and(hasToken("\\")));
  }
}
