package org.minitri.repair.internal.triangle;

import static org.minitri.repair.internal.language.ForeignSyntax.AS_READ;
import static org.minitri.repair.internal.triangle.ForeignTokens.NAME;
import static org.minitri.repair.internal.triangle.ForeignTokens.PHRASE;
import static org.minitri.repair.internal.triangle.LanguageConditions.LINE_COMMENTS;
import static org.minitri.repair.internal.triangle.LanguageConditions.TRIANGLE_LET;
import static org.minitri.repair.internal.triangle.LanguageConditions.TRIANGLE_VAR;
import static org.minitri.repair.internal.triangle.LanguageConditions.onlyAfter;
import static org.minitri.repair.internal.triangle.LanguageConditions.reads;
import static org.minitri.repair.internal.triangle.LanguageConditions.refuses;

import java.util.List;
import org.minitri.repair.internal.language.ForeignSyntax;

/** The declarations and types that people bring from other languages. */
final class ForeignDeclarations {
  private static final String MORE_NAMES =
      "(?=\\s*+"
          + NAME
          + "(?:\\s*+,\\s*+"
          + NAME
          + "){0,30}\\s*+:\\s*+((?:array \\d++ of ){0,5}"
          + NAME
          + "))";

  /** What starts a value and no type, since the names of types have capitals. */
  private static final String VALUE = "(?=[-+\\\\\\d'\"“(\\[{]|(?!array\\b|record\\b)[a-z])";

  static final List<ForeignSyntax> ALL =
      List.of(
          new ForeignSyntax("name-list", "," + MORE_NAMES, ": HOLE; var")
              .says("each variable needs a declaration of its own", "write 'var a: $1; var b: $1'")
              .fixedBy(": $1; var")
              .where(TRIANGLE_LET.and(refuses("let var a,"))),
          new ForeignSyntax(
                  "name-list", "(?<=\\bvar\\s[\\w\\s,]{1,200})," + MORE_NAMES, ": HOLE, var")
              .says("each parameter needs a type of its own", "write 'var a: $1, var b: $1'")
              .fixedBy(": $1, var")
              .where(reads("proc p(var a: T, var").and(refuses("proc p(var a,"))),
          new ForeignSyntax("name-list", "," + MORE_NAMES, ": HOLE,")
              .says("each name needs a type of its own", "write 'a: $1, b: $1'")
              .fixedBy(": $1,")
              .where(reads("proc p(a: T, b").and(refuses("proc p(a,"))),
          new ForeignSyntax(
                  "var-initializer",
                  "(?<=(?:\\bvar\\s|,)\\s{0,9}\\w{1,60}\\s{0,20}:\\s{0,20}\\w{1,60}\\s{0,9})"
                      + "(?::{0,2}=|~)(?=[ \\t]*+[^\\s;!])"
                      + PHRASE,
                  "")
              .says(
                  "a variable cannot be given a value where it is declared",
                  "assign the value after 'in', or declare a constant with 'const name ~ value'")
              .where(TRIANGLE_VAR),
          new ForeignSyntax(
                  "var-initializer",
                  "(?<=\\bvar\\s{1,9}\\w{1,60}\\s{0,20})(?::{0,2}=|~|init\\b)\\s*+"
                      + VALUE
                      + PHRASE,
                  ": HOLE")
              .says(
                  "a variable is declared with a type, not with a value",
                  "write 'var name: Integer', and assign the value after 'in'")
              .where(TRIANGLE_VAR),
          new ForeignSyntax(
                  "type-before-name",
                  "((?i:int|integer|char|bool|boolean))[ \\t]++("
                      + NAME
                      + ")(?:[ \\t]*+:?="
                      + PHRASE
                      + ")?",
                  "var $2: HOLE",
                  "$2: HOLE",
                  "$2 := HOLE")
              .says(
                  "a type does not stand before a name",
                  "declare it as 'var $2: Integer', between 'let' and 'in'")
              .costing(70)
              .unlessReserved("$1")
              .where(TRIANGLE_LET.and(refuses("let Integer a"))),
          new ForeignSyntax(
                  "typed-constant",
                  "(?<=\\bconst\\s{1,9}\\w{1,60}\\s{0,9}):\\s*+" + NAME + "\\s*+(?:~|:?=)",
                  "~")
              .says("a constant is declared without a type", "write 'const name ~ value'")
              .where(onlyAfter("let const a", "~")),
          new ForeignSyntax(
                  "misplaced-declaration",
                  "(?:var|const)\\s++(" + NAME + ")\\s*+[:~][^;!\\r\\n]*+;?",
                  "let var $1: HOLE in")
              .says(
                  "a declaration can stand only between 'let' and 'in'",
                  "write 'let DECLARATIONS in COMMAND'")
              .costing(110)
              .where(TRIANGLE_LET.and(refuses("let var a: T in var"))),
          new ForeignSyntax("array-size", "(?<=\\barray\\s{0,9})\\[\\s*+(\\d++)\\s*+]", "$1")
              .says("an array's size is written without brackets", "write 'array $1 of ...'")
              .fixedBy(AS_READ)
              .where(reads("let var a: array 1 of").and(refuses("let var a: array ["))),
          new ForeignSyntax(
                  "array-size", "(?<=\\barray\\s{0,9})\\[?\\d++\\s*+\\.\\.\\s*+(\\d++)]?", "$1")
              .says(
                  "an array has a size, not a range",
                  "write the number of its elements; they are counted from 0")
              .where(onlyAfter("let var a: array 1", "of").and(refuses("let var a: array ["))),
          new ForeignSyntax("program-heading", "program[ \\t]++" + NAME + "[ \\t]*+;", "")
              .says("a program has no heading", "remove it, or make it a comment with '$C'")
              .unlessReserved("program")
              .where(LINE_COMMENTS));

  private ForeignDeclarations() {}
}
