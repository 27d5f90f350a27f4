package org.minitri.grammar.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minitri.grammar.Grammar;
import org.minitri.grammar.GrammarReader;
import org.minitri.grammar.Notation;
import org.minitri.grammar.internal.reading.log.ReadingRemarks;
import org.minitri.source.Source;

class PlainReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '§',
      textBlock =
          """
          E -> TE'¶E' -> +TE' | ε¶T -> (E) | id                ~~ E -> T E'¶E' -> "+" T E' | ε¶T -> "(" E ")" | id
          S -> 0S1 | Sa | ab                                   ~~ S -> 0 S 1 | S a | a b
          S -> iEtS | a¶E -> b                                 ~~ S -> i E t S | a¶E -> b
          E -> E-T | E.id | T¶T -> id                          ~~ E -> E "-" T | E "." id | T¶T -> id
          expr -> expr+term | term¶term -> id[expr] | f(expr); ~~ expr -> expr "+" term | term¶term -> id "[" expr "]" | f "(" expr ")" ";"
          top -> int main() body¶body -> ID; | ID(ID), body    ~~ top -> int main "(" ")" body¶body -> ID ";" | ID "(" ID ")" "," body
          type -> () | type list | System.out | type*          ~~ type -> "()" | type list | System.out | type "*"
          top -> '('top')' | x                                 ~~ top -> "(" top ")" | x
          S -> a – b                                           ~~ S -> a "-" b
          S ==> a S | <vazio>                                  ~~ S -> a S | ε
          S -> a S | EMPTY                                     ~~ S -> a S | ε
          S -> #include name S | x                             ~~ S -> #include name S | x
          S -> # | a | b                                       ~~ S -> "#" | a | b
          top ::= <item> top | x¶item ::= y                    ~~ top -> item top | x¶item -> y
          < top > ::= a < top > | b                            ~~ <top> -> a <top> | b
          top = if part, "x";¶if part = "if", "y";             ~~ top -> if part x¶if part -> if y
          S -> ( X | E ] | F )¶X -> E ) | F ]¶E -> a¶F -> b    ~~ S -> "(" X | E "]" | F ")"¶X -> E ")" | F "]"¶E -> a¶F -> b
          My grammar¶==========¶¶top -> a¶¶That is all of it.  ~~ top -> a
          Grammar:¶S -> a                                      ~~ S -> a
          top -> a b   -- the usual case¶  | c                 ~~ top -> a b | c
          op -> & | | | |= | ||                                ~~ op -> "&" | "|" | "|=" | "||"
          top ::= “if" top "fi“ | ‘x'                          ~~ top -> if top fi | x
          top : a top¶    : b                                  ~~ top -> a top | b
          Terminals = { a }¶Axiom = S¶¶S -> a¶S -> a S         ~~ S -> a | a S
          top -> one | two | three | null | ( top )            ~~ top -> one | two | three | null | "(" top ")"
          top -> ((+ | -)?) x                                  ~~ top -> ("+" | "-")? x
          <top> → a｛，<top>｝¶¶注释：¶<top>：程序               ~~ <top> -> a ("," <top>)*
          top := a SEMI [expr] {COMMA [b]}¶expr := c           ~~ top -> a SEMI expr? (COMMA b?)*¶expr -> c
          top item top¶top ε¶item x¶item ( top )               ~~ top -> item top | ε¶item -> x | "(" top ")"
          // top = a b¶// a = 'x'¶// | b¶// b = 'y'            ~~ top -> a b¶a -> x | b¶b -> y
          N = S, E¶E = a, b¶S = S¶P =¶S -> a E¶E -> b¶E -> a   ~~ S -> a E¶E -> b | a
          S -> a = S¶S -> b¶¶For example:¶a = b                ~~ S -> a "=" S | b
          top ::= [[a ;]]+ b                                   ~~ top -> (a ";")+ b
          S : ε | a b c d e f                                  ~~ S -> ε | a b c d e f
          top -> "if" top | ( top                              ~~ top -> if top | "(" top
          top ::= go part¶   .¶part ::= a¶other ::= b          ~~ top -> go part "."¶part -> a¶other -> b
          E -> E + T { E.val = E1.val + T.val } | T { $$ = $1; }¶T -> n ~~ E -> E "+" T | T¶T -> n
          top -> a¶¶-> So this is all there is                 ~~ top -> a
          top : a b c d e f                                    ~~ top -> a b c d e f
          top ::= PRINT x¶  | GO¶    LET VAR = x               ~~ top -> PRINT x | GO LET VAR "=" x
          S -> ( a b )*                                        ~~ S -> (a b)*
          S -> A+ c¶A -> a                                     ~~ S -> A+ c¶A -> a
          E -> T { + T }¶T -> id | ( E )                       ~~ E -> T ("+" T)*¶T -> id | "(" E ")"
          E -> T { addop T }¶T -> id                           ~~ E -> T (addop T)*¶T -> id
          S -> if c then S [ else S ] | x                      ~~ S -> if c then S (else S)? | x
          E -> id [(*|/) E]                                    ~~ E -> id (("*" | "/") E)?
          top -> class { part* }¶part -> id [ num ] ;          ~~ top -> class "{" part* "}"¶part -> id "[" num "]" ";"
          S -> "begin" { S } "end"                             ~~ S -> begin S* end
          top ::= "let" id = {top}+ "(" ")" "," "+"            ~~ top -> let id "=" top+ "(" ")" "," "+"
          top = { a }, [ "b", c ], d, e;                       ~~ top -> a* (b c)? d e
          top -> ID ASSIGN top SEMI | { tops }¶tops -> top     ~~ top -> ID ASSIGN top SEMI | "{" tops "}"¶tops -> top
          <s> ::= 'do'<s>'od' | <n>';'<s> | <n>¶<n> ::= 'n'    ~~ <s> -> do <s> od | <n> ";" <s> | <n>¶<n> -> n
          <s> ::= <t>'<t>'¶<t>' ::= a                          ~~ <s> -> <t>' <t>'¶<t>' -> a
          /*¶ * top = "a" top¶ *     | "b" .¶ */               ~~ top -> a top | b
          top ::= use item+, ; | f ( item+, )¶item ::= a       ~~ top -> use item ("," item)* ";" | f "(" item ("," item)* ")"¶item -> a
          top ::= f {item x}+, ;¶item ::= a                    ~~ top -> f (item x) ("," (item x))* ";"¶item -> a
          top ::= item+ , x¶item ::= a                         ~~ top -> item+ "," x¶item -> a
          <s> ::= < t> <t > | <t> < <s> >¶<t> ::= a            ~~ <s> -> <t> <t> | <t> "<" <s> ">"¶<t> -> a
          top -> "λ" id { id } "." top | id                    ~~ top -> λ id id* "." top | id
          %token "λ"¶top -> "λ" | "a" top                      ~~ top -> λ | a top
          %token s¶<s> ::= < s > <s> | b                       ~~ <s> -> "<" s ">" <s> | b
          grammar -> item grammar¶item -> a                    ~~ grammar -> item grammar¶item -> a
          <s> ::= a <long name>¶<long name > ::= b             ~~ <s> -> a <long name >¶<long name > -> b
          top:¶  a op b¶op: one of¶  + ( |¶  <= mod            ~~ top -> a op b¶op -> "+" | "(" | "|" | "<=" | mod
          S -> a | b¶S -> c¶S -> d¶S -> | f                    ~~ S -> a | b | c | d | ε | f
          S -> S || a¶S -> S && a¶S -> T¶S -> b¶T -> c || c¶U -> c || d ~~ S -> S "||" a | S "&&" a | T | b¶T -> c "||" c¶U -> c "||" d
          <say> ::= say x | say x <say>                        ~~ <say> -> say x | say x <say>
          S-abX¶X-S-c|H¶H-g                                    ~~ S -> a b X¶X -> S "-" c | H¶H -> g
          top -> a op a¶op -> |¶op -> &                        ~~ top -> a op a¶op -> "|" | "&"
          top -> a $$ b $$                                     ~~ top -> a "$$" b "$$"
          top -> = F=¶F= -> a¶F= -> = b                        ~~ top -> "=" F=¶F= -> a | "=" b
          top = a    { "+" a }¶a = b    { "*" b }¶b = "x" | ε  ~~ top -> a ("+" a)*¶a -> b ("*" b)*¶b -> x | ε
          E -> E + B | id¶B -> B and C | id¶C -> C , C | id    ~~ E -> E "+" B | id¶B -> B and C | id¶C -> C "," C | id
          A -> a A | B | x¶B -> b B | C | x¶C -> c C | x       ~~ A -> a A | B | x¶B -> b B | C | x¶C -> c C | x
          a = "p" "q" b¶b = "r" "s" c.¶c = "t" d.¶d = "u" "v" ~~ a -> p q b¶b -> r s c¶c -> t d¶d -> u v
          S -> eps¶  -> a S¶  -> b S¶  -> c | d                ~~ S -> ε | a S | b S | c | d
          op -> + | - | !                                      ~~ op -> "+" | "-" | "!"
          top : "{" top } | "(" top ")" | "[" "]"              ~~ top -> "{" top "}" | "(" top ")" | "[" "]"
          a : b ';' ;¶b : c ';'¶c : d¶d : e¶e : 'x'            ~~ a -> b ";"¶b -> c ";"¶c -> d¶d -> e¶e -> x
          top -> one of top | them                             ~~ top -> one of top | them
          top ::= ‘{ ’[ top ] ‘} ’                             ~~ top -> "{" top? "}"
          Rules = {¶  S -> { S }¶  S -> lambda¶}               ~~ S -> "{" S "}" | ε
          top -> IF part¶¶IF:¶¶part -> a                       ~~ top -> IF part¶part -> a
          //top -> a long name¶//long name -> b c¶//c -> d     ~~ top -> a long name¶long name -> b c¶c -> d
          top -> use <id(.ext)?> (top)?                        ~~ top -> use "<" id ("." ext)? ">" top?
          ; rules¶<s> ::= a <t>¶¶; more¶<t> ::= b              ~~ <s> -> a <t>¶<t> -> b
          <s> ::= go <t> <u>¶<t> ::= any signs that differ from <u>¶<u> ::= b ~~ <s> -> go <t> <u>¶<u> -> b
          top = "go" id .¶id = "a-z" { "a-z0-9_" } .           ~~ top -> go id
          top ::= top[@KIND].ID | go [else top]                ~~ top -> top ("@" KIND)? "." ID | go (else top)?
          text -> " chars "¶chars -> a chars | b               ~~ text -> "\\"" chars "\\""¶chars -> a chars | b
          """)
  void readsWhatIsTypedWithoutADoubt(String text, String rules) {
    Reading reading = Reading.of("typed.txt", text);
    assertThat(reading.rules()).isEqualTo(rules);
    assertThat(reading.codes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '§',
      textBlock =
          """
          S -> a S | e                          ~~ maybe-empty           ~~ S -> a S | ε
          A -> a A | NULL                       ~~ maybe-empty           ~~ A -> a A | ε
          S -> a | å                            ~~ maybe-empty           ~~ S -> a | ε
          S -> a? b                             ~~ maybe-terminal        ~~ S -> a? b
          S -> a {b}+ | x { c }                 ~~ maybe-terminal        ~~ S -> a b+ | x c*
          S -> "if" ( S ) S? | x                ~~ ebnf-in-bnf           ~~ S -> if "(" S ")" S? | x
          S -> a S / ε                          ~~ slash-for-bar         ~~ S -> a S | ε
          S -> a || T¶T -> b || c               ~~ slash-for-bar         ~~ S -> a | T¶T -> b | c
          <s> ::= <add_op>¶<add_oper> ::= +¶<s> ::= x ~~ misspelt-nonterminal ~~ <s> -> <add_op> | x¶<add_oper> -> "+"
          S -> a S      (one more)¶  | b        ~~ maybe-not-comment     ~~ S -> a S | b
          S -> a S      - not done yet¶  | b    ~~ maybe-not-comment     ~~ S -> a S | b
          S -> num (num is a token)             ~~ maybe-not-comment     ~~ S -> num
          top -> a / b / c top / d              ~~ slash-for-bar         ~~ top -> a | b | c top | d
          S -> a¶#start¶S                       ~~ skipped-line          ~~ S -> a
          int main() {¶x = 1;¶return x;¶}¶end   ~~ skipped-line          ~~ x -> 1
          program -> { item }¶item -> a item | b ~~ maybe-terminal       ~~ program -> item*¶item -> a item | b
          <s> ::= a <s> | b ; the whole thing   ~~ maybe-not-comment     ~~ <s> -> a <s> | b
          top -> LPAREN [ top ] { x } RPAREN    ~~ maybe-terminal        ~~ top -> LPAREN top? x* RPAREN
          top -> "let" id [ num ] | "in" top    ~~ maybe-terminal        ~~ top -> let id num? | in top
          S -> AB¶A -> a                        ~~ undefined-nonterminal ~~ S -> A B¶A -> a
          S -> aS | hello                       ~~ joined-symbols        ~~ S -> a S | hello
          S -> A B ;¶A -> a ;¶B -> b            ~~ ambiguous-terminator  ~~ S -> A B¶A -> a¶B -> b
          S -> a¶where a is a token             ~~ skipped-line          ~~ S -> a
          S -> a T¶T x¶T -> b                   ~~ joined-line           ~~ S -> a T T x¶T -> b
          S -> a¶¶f(x) y -> b                   ~~ skipped-line          ~~ S -> a
          S:¶  a b¶  c                          ~~ lines-as-alternatives ~~ S -> a b | c
          S -> S a | b¶¶And then:¶S -> b a      ~~ several-grammars      ~~ S -> b a
          top ::= a - b "-" c*                  ~~ exception             ~~ top -> a "-" c*
          S -> if c S <else S> | < S > ; | S < S | S > S ~~ angle-option ~~ S -> if c S (else S)? | S? ";" | S "<" S | S ">" S
          S -> {a | b} T* {c T}+¶T -> t         ~~ maybe-loop            ~~ S -> (a | b) T* (c T)+¶T -> t
          S:¶  S op S¶  a¶op:¶  + - |           ~~ lines-as-alternatives ~~ S -> S op S | a¶op -> "+" | "-" | "|"
          top -> "a" top | "λ"                  ~~ quoted-empty          ~~ top -> a top | λ
          BNF -> of sums¶top -> a top | b       ~~ title-as-rule         ~~ top -> a top | b
          <s> ::= a < s > | b                   ~~ padded-name           ~~ <s> -> a <s> | b
          <s> ::= a <t>¶X <t> ::= b             ~~ marked-head           ~~ <s> -> a <t>¶<t> -> b
          S -> a && S || O¶O -> || S || eps¶O2 -> b || c ~~ slash-for-bar ~~ S -> a "&&" S | O¶O -> "||" S | ε¶O2 -> b | c
          S -> id I¶S -> go¶I -> = S¶I -> |= S¶I -> ( )  ~~ bar-as-terminal ~~ S -> id I | go¶I -> "=" S | "|=" S | "(" ")"
          S -> S | a¶S -> a R¶S -> b¶R -> | a R¶R -> eps ~~ bar-as-terminal ~~ S -> S "|" a | a R | b¶R -> "|" a R | ε
          S =:: a T¶T =:: b U¶U =:: c           ~~ unusual-arrow         ~~ S -> a T¶T -> b U¶U -> c
          <cmd> ::= go | if c cmd else <cmd>    ~~ misspelt-nonterminal  ~~ <cmd> -> go | if c cmd else <cmd>
          S -> A B d¶A -> g | e¶B -> h | e      ~~ maybe-empty           ~~ S -> A B d¶A -> g | ε¶B -> h | ε
          rest -> ; id rest¶rest -> !           ~~ maybe-empty           ~~ rest -> ";" id rest | ε
          S -> S + T¶T -> n¶S                   ~~ skipped-line          ~~ S -> S "+" T¶T -> n
          S -> a op b¶  where op is one of + -  ~~ skipped-line          ~~ S -> a op b
          <s> ::= a <item | <item>¶<item> ::= b ~~ unclosed-name         ~~ <s> -> a <item> | <item>¶<item> -> b
          A -> a B A | π¶B -> b C B | π¶C -> c C | π ~~ maybe-empty      ~~ A -> a B A | ε¶B -> b C B | ε¶C -> c C | ε
          A -> a B A | nada¶B -> b C B | nada¶C -> c C | nada ~~ maybe-empty ~~ A -> a B A | nada¶B -> b C B | nada¶C -> c C | nada
          A -> a B A | e¶B -> b C B | e¶C -> c C | e | x D¶D -> ε ~~ maybe-empty ~~ A -> a B A | ε¶B -> b C B | ε¶C -> c C | ε | x D¶D -> ε
          A -> a B | NULL¶B -> b C | NULL¶C -> c NULL | NULL ~~ maybe-empty ~~ A -> a B | ε¶B -> b C | ε¶C -> c | ε
          R -> + n R    { + }¶R -> ε    { ), $ }¶R -> - n R   { - }¶R -> * n n R { * } ~~ maybe-not-comment ~~ R -> "+" n R | ε | "-" n R | "*" n n R
          R -> { R }¶R -> n R    { R.f(z) = z }¶R -> ε    { } ~~ maybe-not-comment ~~ R -> "{" R "}" | n R | ε
          1. top -> a item¶2. item b | c        ~~ joined-line           ~~ top -> a item item b | c
          stmt -> go stmt | ifstmt              ~~ undefined-nonterminal ~~ stmt -> go stmt | ifstmt
          S → eps¶  → & S S¶  → | S S¶  → x     ~~ bar-as-terminal       ~~ S -> ε | "&" S S | "|" S S | x
          S -> a S¶S -> X¶S -> b¶X -> ε¶X -> | id | ~~ bar-as-terminal   ~~ S -> a S | X | b¶X -> ε | "|" id "|"
          top ::= "a" top | ε   ; (the end)     ~~ maybe-not-comment     ~~ top -> a top | ε
          S -> one | two | ... | ten            ~~ ellipsis              ~~ S -> one | two | "..." | ten
          """)
  void aGuessIsAWarningAndADoubt(String text, String code, String rules) {
    Reading reading = Reading.of("typed.txt", text);
    assertThat(reading.rules()).isEqualTo(rules);
    assertThat(reading.codes()).containsExactly(code);
    assertThat(ReadingRemarks.of(reading.grammar()).doubts()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '§',
      textBlock =
          """
          word ::= [a-z_] [a-z0-9]*                                    ~~ = /[a-z_][a-z0-9]*/
          word = l {l}¶l = "a" | ... | "z" | 'A'..'Z'                  ~~ = /[A-Za-z][A-Za-z]*/
          word -> d | word d¶d -> 0|1|2|3|4|5|6|7                      ~~ = /[0-7][0-7]*/
          word ::= letter (letter | digit)*                            ~~ = /[A-Za-z][0-9A-Za-z]*/
          word ::= ["+" | "-"] [0-9]+                                  ~~ = /((\\+|\\-))?[0-9]+/
          word -> [0-9]+(\\.[0-9]+)?                                   ~~ = /[0-9]+(\\.[0-9]+)?/
          word ::= ['a'-'z']+                                          ~~ = /[a-z]+/
          word ::= '"' [^"]* '"'                                       ~~ = /"[^"]*"/
          word -> /[a-z]\\w*/                                          ~~ = /[a-z]\\w*/
          word -> /\\(/                                               ~~ = /\\(/
          word -> /:=/                                                 ~~ = /:=/
          word = '"', { c - '"' }, '"';¶c = ? any character ?;         ~~ unknown
          word ::= <any character but a blank>+                        ~~ unknown
          word ::= any run of letters (small ones                      ~~ unknown
          word ::= [a-z] ( [a-z]*                                      ~~ unknown
          """)
  void aRuleThatDescribesCharactersIsAToken(String rule, String definition) {
    Reading reading = Reading.of("tokens.txt", "top ::= \"say\" word*¶" + rule);
    assertThat(reading.rules()).isEqualTo("top -> say word*");
    assertThat(reading.directives())
        .isEqualTo(definition.equals("unknown") ? "%token word" : "%token word " + definition);
    assertThat(reading.codes()).isEmpty();
  }

  @Test
  void theBooksLexiconIsNoPartOfTheSyntax() {
    Reading reading =
        Reading.of(
            "triangle.txt",
            """
            Program ::= "begin" Expression "end"
            Expression ::= Identifier | Operator Expression
            Program ::= (Token | Comment | Blank)*
            Token ::= Identifier | Operator | "begin" | "end"
            Identifier ::= Letter (Letter | Digit)*
            Operator ::= Op-character Op-character*
            Comment ::= "!" Graphic* end-of-line
            Blank ::= space | tab | end-of-line
            Op-character ::= "<" | "="
            """);
    assertThat(reading.rules())
        .isEqualTo(
            "Program -> begin Expression end¶Expression -> Identifier | Operator Expression");
    assertThat(reading.directives()).contains("%token Operator = /");
    assertThat(reading.notes()).contains("the scanner's work: line 3", "Token, Identifier");
    assertThat(reading.codes()).isEmpty();
  }

  @Test
  void aLexiconAloneIsTheGrammar() {
    assertThat(Reading.of("a.txt", "Text -> (Token | Blank)*¶Token -> go¶Blank -> space").rules())
        .isEqualTo("Text -> (Token | Blank)*¶Token -> go¶Blank -> space");
  }

  @Test
  void nestedListsDoNotDoubleARuleWithoutEnd() {
    Reading reading = Reading.of("a.txt", "S -> " + "(".repeat(30) + "a b" + ")+,".repeat(30));
    assertThat(reading.codes()).contains("maybe-list");
    assertThat(reading.rules()).hasSizeLessThan(1000);
  }

  @Test
  void aGrammarAboutCharactersKeepsItsRules() {
    assertThat(
            Reading.of("n.bnf", "num -> digit num | digit¶digit -> 0|1|2|3|4|5|6|7|8|9")
                .grammar()
                .rules())
        .hasSize(2);
  }

  @Test
  void aPhraseThatEndsInACharacterIsNoToken() {
    assertThat(
            Reading.of(
                    "a.bnf",
                    "top -> decl top | end¶decl -> type char¶type -> int | bool¶char -> a | ... | z")
                .rules())
        .contains("decl -> type char");
  }

  @Test
  void theStartSymbolNeedNotComeFirst() {
    Reading reading =
        Reading.of("up.txt", "item -> x¶items -> item items | ε¶program -> items end");
    assertThat(reading.grammar().start().name()).isEqualTo("program");
    assertThat(reading.notes()).contains("The start symbol is program");
  }

  @Test
  void whatIsLeftOutIsNamedByItsLines() {
    assertThat(
            Reading.of("a.txt", "A small language¶for the first week¶¶S -> a¶¶The end of it")
                .notes())
        .contains("lines 1-2, 6");
  }

  @Test
  void warningsOfOneCauseAreGivenOnce() {
    assertThat(Reading.of("a.bnf", "S -> A B C¶A -> a").result().diagnostics())
        .singleElement()
        .satisfies(
            warning ->
                assertThat(warning.message()).startsWith("B has no rule").endsWith("likewise C"));
  }

  @Test
  void aGivenNotationOverridesTheContent() {
    Source source = Source.of("a.ebnf", "S -> { S } | aS");
    assertThat(new Reading(GrammarReader.read(source, Notation.BNF)).rules())
        .isEqualTo("S -> \"{\" S \"}\" | aS");
    assertThat(new Reading(GrammarReader.read(source, Notation.EBNF)).rules())
        .isEqualTo("S -> S* | aS");
  }

  @Test
  void aLineOfProseMayNameTheStartSymbol() {
    assertThat(Reading.of("a.txt", "Axiom = P¶¶A -> a¶P -> A P | b").directives())
        .isEqualTo("%start P");
  }

  @Test
  void precedenceMayBeDeclaredAsInYacc() {
    Reading reading = Reading.of("a.bnf", "%left +¶%right NEG¶E -> E + E | - E %prec NEG | id");
    assertThat(reading.rules()).isEqualTo("E -> E \"+\" E | \"-\" E | id");
    assertThat(reading.directives()).isEqualTo("%left +¶%right NEG¶%prec E 2 NEG");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~~ ",
      quoteCharacter = '§',
      value = {
        "Sums:¶```ebnf¶sum = n {\"+\" n}.¶```¶Say:¶```¶x = 1;¶```¶and¶```¶n = \"a\".¶``` ~~ sum -> n (\"+\" n)*¶n -> a",
        "## Rules¶1. `top → a top | part`¶2. `part → b` ~~ top -> a top | part¶part -> b",
        "- *top* &rarr; **if** *top* \\| **(** x **)** ~~ top -> if top | \"(\" x \")\"",
        "\\<top\\> ::= a \\<top\\><br>| b ~~ <top> -> a <top> | b",
        "| Head | Body |¶|---|---|¶| top | → a top \\| b | ~~ top -> a top | b",
        "- [x] top -> let*¶- [ ] let -> `let` `x` `=` `y` `;`¶<!--¶top -> old¶--> ~~ top -> let*¶let -> let x \"=\" y \";\"",
        "| <top> | a <part> | b |¶|---|---|¶| <part> | c | blank | ~~ <top> -> a <part> | b¶<part> -> c | ε",
        "| Name | Rule |¶|---|---|¶| top | = 'a' {top} . | ~~ top -> a top*",
        "| top | ::= | a top |¶| | | - |¶| | ::= | c |¶| | | \\| d | ~~ top -> a top | \"-\" | c | d",
        ">top → a top¶¶>top → b ~~ top -> a top | b",
        "| top | → | a top | b | ~~ top -> a top | b",
        "`<top>` → `<top>``<top>` | a ~~ <top> -> <top> <top> | a",
        "$S \\to a S \\mid \\epsilon$ ~~ S -> a S | ε"
      })
  void readsTheRulesOfAMarkdownPage(String page, String rules) {
    Reading reading = Reading.of("README.md", page);
    assertThat(reading.rules()).isEqualTo(rules);
    assertThat(reading.codes()).isEmpty();
  }

  @Test
  void aMisspeltNameInBoldIsNoTerminalWhereBoldMarksNonterminals() {
    String page = "Top -> **Item** **Top** | **Itme**¶¶Item -> a **Top** | b";
    assertThat(Reading.of("a.md", page).codes()).containsExactly("misspelt-nonterminal");
  }

  @Test
  void aPlaceInMarkdownIsThatOfTheFile() {
    Grammar grammar = Reading.of("a.md", "# Title¶¶- `top → a part`¶- **part** &rarr; b").grammar();
    assertThat(grammar.source().text(grammar.productions().get(0).span())).isEqualTo("a part");
    assertThat(grammar.source().position(grammar.productions().get(1).span().start()).line())
        .isEqualTo(4);
  }
}
