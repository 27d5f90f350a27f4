package org.minitri.repair;

import static org.minitri.repair.ForeignSyntax.AS_READ;
import static org.minitri.scanner.Language.MINI_TRIANGLE;
import static org.minitri.scanner.Language.TRIANGLE;

import java.util.List;

/** All that minitri knows of other languages. Among equal costs, the earlier entry wins. */
final class ForeignSyntaxCatalogue {
  private static final String NAME = "[A-Za-z][A-Za-z0-9]*+";
  private static final String REST_OF_LINE = "([^\\r\\n]*+)";

  /** The text up to where a command or a declaration ends. */
  private static final String PHRASE =
      "[^;!\\r\\n]*?(?=[ \\t]*(?:[;!\\r\\n]|\\b(?:in|end|else)\\b|\\z))";

  private static final String MORE_NAMES =
      "(?=\\s*+"
          + NAME
          + "(?:\\s*+,\\s*+"
          + NAME
          + "){0,30}\\s*+:\\s*+((?:array \\d++ of ){0,5}"
          + NAME
          + "))";
  private static final String COMMENT_HELP =
      "a comment starts with '!' and runs to the end of its line";
  private static final String BLOCK = "a block is written 'begin ... end', not with braces";
  private static final String REPEAT = "there is no 'repeat ... until' loop";
  private static final String REPEAT_HELP =
      "write the body once, and then again in 'while \\(condition) do begin ... end'";
  private static final String DO_WHILE = "there is no 'do ... while' loop";
  private static final String DO_WHILE_HELP =
      "write the body once, and then again in 'while condition do begin ... end'";
  private static final String NOT_EQUAL =
      "'!=' starts a comment, so the rest of this line is ignored";
  private static final String NO_STRINGS = "there are no strings";

  static final List<ForeignSyntax> ALL =
      List.of(
          ForeignSyntax.of(
                  "foreign-comment", "(//++|#++|--++|%++)(?=[ \\t\\r\\n]|\\z)" + REST_OF_LINE, "")
              .says("'$1' does not start a comment", COMMENT_HELP)
              .fixedBy("!$2")
              .costing(50),
          ForeignSyntax.of("foreign-comment", "(//++|#++)" + REST_OF_LINE, "")
              .says("'$1' does not start a comment", COMMENT_HELP)
              .fixedBy("!$2")
              .costing(75),
          ForeignSyntax.of(
                  "foreign-comment",
                  "(/\\*|\\(\\*)([^\\r\\n]*?)(?:\\*/|\\*\\))(?=[ \\t]*+(?:[\\r\\n]|\\z))",
                  "")
              .says("'$1' does not start a comment", COMMENT_HELP)
              .fixedBy("!$2"),
          ForeignSyntax.of("foreign-comment", "(/\\*|\\(\\*)(?s:.*?)(?:\\*/|\\*\\))", "")
              .says("'$1' does not start a comment", COMMENT_HELP),
          ForeignSyntax.of("brace-block", "\\{", "begin", "do begin", "then begin", "~ begin")
              .says(BLOCK, "write 'begin' for '{' and 'end' for '}'")
              .fixedBy(AS_READ)
              .costing(60),
          ForeignSyntax.of("brace-block", "\\}", "end", "end;")
              .says(BLOCK, "write 'end' for '}'")
              .fixedBy(AS_READ)
              .costing(40),
          ForeignSyntax.of("brace-block", ";(\\s*+)\\}", "$1end", "$1end;")
              .says(BLOCK, "write 'end' for '}'")
              .fixedBy(AS_READ)
              .costing(41)
              .onlyIn(MINI_TRIANGLE),
          ForeignSyntax.of("string-literal", "[\"“]([^\\r\\n\"”])[\"”]", "'$1'")
              .says("a character is written in single quotes", "write '$1'")
              .fixedBy(AS_READ)
              .onlyIn(TRIANGLE),
          ForeignSyntax.of(
                  "string-literal", "[\"“][^\\r\\n\"”]*+[\"”]|'[^\\r\\n']{2,}+'|''(?!')", "HOLE")
              .says(
                  NO_STRINGS + " in Triangle",
                  "use one character at a time, as in put('h'); put('i'), or an array of characters")
              .costing(35)
              .onlyIn(TRIANGLE),
          ForeignSyntax.of("string-literal", "[\"“][^\\r\\n\"”]*+[\"”]|'[^\\r\\n']*+'", "HOLE")
              .says(
                  NO_STRINGS + " or characters in Mini-Triangle",
                  "its only literals are whole numbers")
              .onlyIn(MINI_TRIANGLE),
          ForeignSyntax.of("real-number", "\\d++\\.\\d++(?:[eE][-+]?\\d++)?|\\.\\d++", "HOLE")
              .says(
                  "there are no numbers with a decimal point, such as $0",
                  "use whole numbers: count in hundredths, say"),
          ForeignSyntax.of(
                  "illegal-name", "(?=\\w*_)[A-Za-z_]\\w*+", ForeignSyntaxCatalogue.AS_A_NAME)
              .says(
                  "a name cannot have an underscore, as '$0' does",
                  "use only letters and digits, as in myName"),
          ForeignSyntax.of(
                  "illegal-name",
                  "(?=[A-Za-z0-9]*+[\\p{L}&&[^A-Za-z]])\\p{L}[\\p{L}0-9]*+",
                  ForeignSyntaxCatalogue.AS_A_NAME)
              .says(
                  "the name '$0' has a letter outside A to Z",
                  "use only the letters A to Z and digits"),
          ForeignSyntax.of(
                  "illegal-name",
                  "\\d++(?!(?:then|do|else|end|in|of)\\b)" + NAME,
                  ForeignSyntaxCatalogue.AS_A_NAME)
              .says(
                  "'$0' is neither a number nor a name",
                  "a name starts with a letter; to multiply, write '*'")
              .costing(85),
          ForeignSyntax.of("name-list", "," + MORE_NAMES, ": HOLE; var")
              .says("each variable needs a declaration of its own", "write 'var a: $1; var b: $1'")
              .fixedBy(": $1; var"),
          ForeignSyntax.of(
                  "name-list", "(?<=\\bvar\\s[\\w\\s,]{1,200})," + MORE_NAMES, ": HOLE, var")
              .says("each parameter needs a type of its own", "write 'var a: $1, var b: $1'")
              .fixedBy(": $1, var"),
          ForeignSyntax.of("name-list", "," + MORE_NAMES, ": HOLE,")
              .says("each name needs a type of its own", "write 'a: $1, b: $1'")
              .fixedBy(": $1,"),
          ForeignSyntax.of(
                  "var-initializer",
                  "(?<=(?:\\bvar\\s|,)\\s{0,9}\\w{1,60}\\s{0,20}:\\s{0,20}\\w{1,60}\\s{0,9})(?::=|=|~)(?=[ \\t]*+[^\\s;!])"
                      + PHRASE,
                  "")
              .says(
                  "a variable cannot be given a value where it is declared",
                  "assign the value after 'in', or declare a constant with 'const name ~ value'"),
          ForeignSyntax.of(
                  "var-initializer",
                  "(?<=\\bvar\\s{1,9}\\w{1,60}\\s{0,20})(?::=|=)\\s*+[-\\d']" + PHRASE,
                  ": HOLE")
              .says(
                  "a variable is declared with a type, not with a value",
                  "write 'var name: Integer', and assign the value after 'in'"),
          ForeignSyntax.of(
                  "type-before-name",
                  "(?i:int|integer|char|bool|boolean)[ \\t]++("
                      + NAME
                      + ")(?:[ \\t]*+:?="
                      + PHRASE
                      + ")?",
                  "var $1: HOLE",
                  "$1: HOLE",
                  "$1 := HOLE")
              .says(
                  "a type does not stand before a name",
                  "declare it as 'var $1: Integer', between 'let' and 'in'")
              .costing(70),
          ForeignSyntax.of(
                  "typed-constant",
                  "(?<=\\bconst\\s{1,9}\\w{1,60}\\s{0,9}):\\s*+" + NAME + "\\s*+(?:~|:?=)",
                  "~")
              .says("a constant is declared without a type", "write 'const name ~ value'"),
          ForeignSyntax.of(
                  "misplaced-declaration",
                  "(?:var|const)\\s++(" + NAME + ")\\s*+[:~][^;!\\r\\n]*+;?",
                  "let var $1: HOLE in")
              .says(
                  "a declaration can stand only between 'let' and 'in'",
                  "write 'let DECLARATIONS in COMMAND'")
              .costing(110),
          ForeignSyntax.of("array-size", "(?<=\\barray\\s{0,9})\\[\\s*+(\\d++)\\s*+]", "$1")
              .says("an array's size is written without brackets", "write 'array $1 of ...'")
              .fixedBy(AS_READ)
              .onlyIn(TRIANGLE),
          ForeignSyntax.of(
                  "array-size", "(?<=\\barray\\s{0,9})\\[?\\d++\\s*+\\.\\.\\s*+(\\d++)]?", "$1")
              .says(
                  "an array has a size, not a range",
                  "write the number of its elements; they are counted from 0")
              .onlyIn(TRIANGLE),
          ForeignSyntax.of("program-heading", "program[ \\t]++" + NAME + "[ \\t]*+;", "")
              .says("a program has no heading", "remove it, or make it a comment with '!'"),
          ForeignSyntax.of("wrong-token", "<-|==|;=|=:|:-(?=\\s)", ":=")
              .says("an assignment is written with ':=', not '$0'", "replace '$0' with ':='")
              .fixedBy(AS_READ),
          ForeignSyntax.of(
                  "array-subscript", "\\((\\w++(?:\\s*+[-+*/]\\s*+\\w++)*+)\\)(?=\\s*+:=)", "[$1]")
              .says("an element of an array is chosen with brackets", "write '[$1]'")
              .fixedBy(AS_READ)
              .onlyIn(TRIANGLE),
          ForeignSyntax.of("array-subscript", "(?<=[\\w\\]]\\[[\\w\\s+*/,-]{1,60}),\\s*+", "][")
              .says("each subscript has brackets of its own", "write 'm[i][j]'")
              .fixedBy(AS_READ)
              .costing(85)
              .onlyIn(TRIANGLE),
          ForeignSyntax.of("argument-list", "(?<=\\w\\s?\\([^();]{1,200}),", "+")
              .says("a call has exactly one argument in Mini-Triangle", "make one call for each")
              .costing(85)
              .onlyIn(MINI_TRIANGLE),
          ForeignSyntax.of("string-literal", "'\\\\[a-z0]'", "HOLE")
              .says("there are no escapes such as $0", "to end a line, call puteol()")
              .onlyIn(TRIANGLE),
          ForeignSyntax.of("split-becomes", ":[ \\t]++=", ":=")
              .says("':=' is one symbol, with no space inside", "write ':='")
              .fixedBy(AS_READ),
          ForeignSyntax.of("not-equal", "!=", "\\=")
              .says(NOT_EQUAL, "\"not equal\" is written '\\='")
              .fixedBy(AS_READ)
              .onlyIn(TRIANGLE),
          ForeignSyntax.of("not-equal", "!=", "=")
              .says(NOT_EQUAL, "to test that a and b differ, write \\(a = b)")
              .onlyIn(MINI_TRIANGLE),
          ForeignSyntax.of("foreign-operator", "!(?=[A-Za-z(])", "\\")
              .says(
                  "'!' starts a comment, so the rest of this line is ignored",
                  "\"not\" is written '\\'")
              .fixedBy(AS_READ)
              .costing(70),
          ForeignSyntax.of("foreign-operator", "not\\b", "\\")
              .says("there is no operator 'not'", "\"not\" is written '\\'")
              .fixedBy(AS_READ)
              .costing(50),
          ForeignSyntax.of("foreign-operator", "\\|\\|?|or\\b", "\\/")
              .says("there is no operator '$0'", "\"or\" is written '\\/'")
              .fixedBy(AS_READ)
              .costing(60)
              .onlyIn(TRIANGLE),
          ForeignSyntax.of("foreign-operator", "and\\b", "/\\")
              .says("there is no operator 'and'", "\"and\" is written '/\\'")
              .fixedBy(AS_READ)
              .onlyIn(TRIANGLE),
          ForeignSyntax.of("foreign-operator", "mod\\b", "//")
              .says("there is no operator 'mod'", "the remainder is written '//'")
              .fixedBy(AS_READ)
              .onlyIn(TRIANGLE),
          ForeignSyntax.of("foreign-operator", "\\|\\||&&|%|(?:and|or|mod)\\b", "+")
              .says("Mini-Triangle has no operator '$0'", "its operators are + - * / < > = and \\")
              .onlyIn(MINI_TRIANGLE),
          ForeignSyntax.of(
                  "compound-assignment", "(" + NAME + ")[ \\t]*+(\\+|-)\\2", "$1 := $1 $2 1")
              .says("there is no '$2$2'", "write '$1 := $1 $2 1'")
              .fixedBy(AS_READ),
          ForeignSyntax.of("compound-assignment", "([-+*/])=", ":= HOLE $1")
              .says("there is no '$0'", "write it out, as in 'n := n $1 2'"),
          ForeignSyntax.of("else-if", "(?:elif|elsif|elseif)\\b", "else if")
              .says("there is no '$0'", "write 'else if'")
              .fixedBy(AS_READ),
          ForeignSyntax.of(
                  "foreign-end",
                  "(?:end ?(?:if|while)|fi|od|done)\\b(?=[ \\t]*+(?:[;!\\r\\n]|\\z))",
                  "")
              .says(
                  "'if' and 'while' are not closed by '$0'",
                  "remove it; put several commands in 'begin ... end'")
              .costing(70),
          ForeignSyntax.of(
                  "for-loop",
                  "for\\b[^\\r\\n]*?\\bdo\\b|for\\s*+\\([^\\r\\n;]*+;[^\\r\\n;]*+;[^\\r\\n)]*+\\)|for[ \\t]++\\w[^\\r\\n{]*+",
                  "while HOLE do")
              .says(
                  "there is no 'for' loop",
                  "use 'while': i := 1; while i < 11 do begin ...; i := i + 1 end"),
          ForeignSyntax.of("foreign-return", "return\\b[ \\t]*+(?=[^:\\s])", "", "HOLE :=")
              .says(
                  "there is no 'return'",
                  "assign the result to a variable; in Triangle, the body of a 'func' is its result")
              .costing(60),
          ForeignSyntax.of("repeat-loop", "do\\b", "begin")
              .says(DO_WHILE, DO_WHILE_HELP)
              .costing(70),
          ForeignSyntax.of("repeat-loop", "(?:;\\s*+)?while\\b(?![^;!]*?\\bdo\\b)" + PHRASE, "end")
              .says(DO_WHILE, DO_WHILE_HELP)
              .costing(70),
          ForeignSyntax.of("repeat-loop", "repeat\\b", "begin").says(REPEAT, REPEAT_HELP),
          ForeignSyntax.of("repeat-loop", "(?:;\\s*+)?until\\b" + PHRASE, "end")
              .says(REPEAT, REPEAT_HELP),
          joined("begin|then|else|while|const").costing(60),
          // Many names start with one of these by chance.
          joined("var|let|do|if|in").costing(110));

  /** The reading that takes the matched text, as it is, for one name. */
  static final String AS_A_NAME = "(a name)";

  private ForeignSyntaxCatalogue() {}

  private static ForeignSyntax joined(String keywords) {
    return ForeignSyntax.of("missing-space", "(" + keywords + ")(?=[A-Za-z0-9])", "$1")
        .says("'$1' is joined to the next word", "put a space after '$1'")
        .fixedBy("$1 ");
  }
}
