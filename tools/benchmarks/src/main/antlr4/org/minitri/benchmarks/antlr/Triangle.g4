// Triangle for ANTLR 4. It is left-factored and uses loops rather than left recursion, so that
// every decision takes one token and SLL prediction is exact: the fastest form for ANTLR.
grammar Triangle;

program : command EOF ;

command : singleCommand (';' singleCommand)* ;

singleCommand
  : IDENTIFIER (actuals | selector* ':=' expression)
  | 'if' expression 'then' singleCommand 'else' singleCommand
  | 'while' expression 'do' singleCommand
  | 'let' declaration 'in' singleCommand
  | 'begin' command 'end'
  |
  ;

expression
  : 'let' declaration 'in' expression
  | 'if' expression 'then' expression 'else' expression
  | primary (OPERATOR primary)*
  ;

primary
  : INTEGER
  | CHARACTER
  | IDENTIFIER (actuals | selector*)
  | OPERATOR primary
  | '(' expression ')'
  | '[' expression (',' expression)* ']'
  | '{' IDENTIFIER '~' expression (',' IDENTIFIER '~' expression)* '}'
  ;

selector : '.' IDENTIFIER | '[' expression ']' ;

actuals : '(' (actual (',' actual)*)? ')' ;

actual : expression | 'var' IDENTIFIER selector* | ('proc' | 'func') IDENTIFIER ;

declaration : singleDeclaration (';' singleDeclaration)* ;

singleDeclaration
  : 'const' IDENTIFIER '~' expression
  | 'var' IDENTIFIER ':' typeDenoter
  | 'proc' IDENTIFIER formals '~' singleCommand
  | 'func' IDENTIFIER formals ':' typeDenoter '~' expression
  | 'type' IDENTIFIER '~' typeDenoter
  ;

formals : '(' (formal (',' formal)*)? ')' ;

formal
  : 'var'? IDENTIFIER ':' typeDenoter
  | 'proc' IDENTIFIER formals
  | 'func' IDENTIFIER formals ':' typeDenoter
  ;

typeDenoter
  : IDENTIFIER
  | 'array' INTEGER 'of' typeDenoter
  | 'record' IDENTIFIER ':' typeDenoter (',' IDENTIFIER ':' typeDenoter)* 'end'
  ;

IDENTIFIER : [a-zA-Z] [a-zA-Z0-9]* ;
INTEGER    : [0-9]+ ;
CHARACTER  : '\'' ~[\r\n] '\'' ;
OPERATOR   : [+\-*/<>=\\&@%^?]+ ;
BLANKS     : [ \t\r\n\f]+ -> skip ;
COMMENT    : '!' ~[\r\n]* -> skip ;
