// The JSBach language, with the spellings of its dialect Bazilio.
grammar JSBach;

// Where one symbol has two meanings, jsbach/language/tokens.py picks between them before parsing.
tokens {
    CUT,    // 8< where a statement may begin
    INDEX,  // a [ that follows a variable or a closing bracket, and holds one expression
    NEGATE, // a - with no value before it
    USE     // the word Use before a text, outside all blocks
}

program : (uses+=use | procedures+=procedure)* EOF ;

// The REPL also takes statements, or an expression, outside any procedure.
looseStatements : statements+=statement* EOF ;
looseExpression : value=expr EOF ;

use : USE path=TEXT ;

procedure : name=PROCEDURE parameters+=VARIABLE* body=block ;

block : BEGIN statements+=statement* END ;

statement
    : variable=VARIABLE ARROW value=expr                             # Assign
    | target=element ARROW value=expr                                # Replace
    | (variable=VARIABLE | target=element) op=APPEND value=expr      # Append
    | CUT target=element                                             # Cut
    | READ variable=VARIABLE                                         # Read
    | WRITE values+=expr+                                            # Write
    | PLAY value=expr                                                # Play
    | name=PROCEDURE arguments+=expr*                                # Call
    | RETURN value=expr?                                             # Return
    | IF branches+=branch (ELSE IF branches+=branch)* (ELSE otherwise=block)?  # If
    | WHILE condition=expr body=block                                # While
    | FOR variable=VARIABLE IN values=expr body=block                # For
    ;

branch : condition=expr body=block ;

element : variable=VARIABLE (INDEX indexes+=expr RBRACKET)+ ;

// Tightest first.
expr
    : inner=primary                                                  # Plain
    | value=expr op=AT length=primary dot=DOT?                       # Timed
    | op=HASH value=expr                                             # Length
    | <assoc=right> left=expr op=CARET right=expr                    # Power
    | op=(NEGATE | NOT) value=expr                                   # Unary
    | left=expr op=(STAR | SLASH | PERCENT) right=expr               # Arithmetic
    | left=expr op=(PLUS | MINUS | JOIN) right=expr                  # Arithmetic
    | left=expr op=(LESS | GREATER | AT_MOST | AT_LEAST) right=expr  # Comparison
    | left=expr op=(EQUAL | UNEQUAL) right=expr                      # Comparison
    | left=expr op=AND right=expr                                    # And
    | left=expr op=OR right=expr                                     # Or
    ;

primary
    : values=primary op=INDEX index=expr RBRACKET                    # Index
    | token=(NUMBER | NOTE | REST | TEXT)                            # Literal
    | variable=VARIABLE                                              # Variable
    | AMPERSAND name=PROCEDURE                                       # Reference
    | LPAREN name=PROCEDURE arguments+=expr* RPAREN                  # Result
    | LPAREN inner=expr RPAREN                                       # Group
    | LBRACE (items+=item (COMMA? items+=item)*)? RBRACE             # List
    | LBRACKET (items+=item (COMMA? items+=item)*)? RBRACKET         # List
    ;

item : first=expr (op=RANGE last=expr)? ;

BEGIN  : '|' BLANK* ':' ;
END    : ':' BLANK* '|' ;
IF     : 'if' ;
ELSE   : 'else' ;
WHILE  : 'while' ;
FOR    : 'for' ;
IN     : 'in' ;
ARROW  : '<-' ;
APPEND : '<<' ;
READ   : '<?>' ;
WRITE  : '<!>' | '<w>' ;
PLAY   : '<:>' | '(:)' ;
RETURN : '<^>' ;

AT        : '@' ;
DOT       : '.' ;
RANGE     : '..' ;
HASH      : '#' ;
CARET     : '^' ;
NOT       : '!' ;
STAR      : '*' ;
SLASH     : '/' ;
PERCENT   : '%' ;
PLUS      : '+' ;
MINUS     : '-' ;
JOIN      : '++' ;
LESS      : '<' ;
GREATER   : '>' ;
AT_MOST   : '<=' ;
AT_LEAST  : '>=' ;
EQUAL     : '=' | '==' ;
UNEQUAL   : '/=' | '!=' ;
AND       : '&&' ;
OR        : '||' ;
AMPERSAND : '&' ;
COMMA     : ',' ;
LPAREN    : '(' ;
RPAREN    : ')' ;
LBRACE    : '{' ;
RBRACE    : '}' ;
LBRACKET  : '[' ;
RBRACKET  : ']' ;

// A # is joined to its note afterwards, because C#l is C and a length.
NOTE      : [A-G] ('b' 'b'? | 'n' | '\u266F' '\u266F'? | '\u266D' '\u266D'? | '\u266E')? [0-9]? ;
REST      : '_' ;
NUMBER    : [0-9]+ ;
TEXT      : '"' ~["\n]* '"' | '\u201C' ~[\u201D\n]* '\u201D' ;
PROCEDURE : [A-Z] NAME_PART* ;
VARIABLE  : ([a-z] | BEYOND_ASCII) NAME_PART* ;

COMMENT : ('~~~' .*? '~~~' | '###' .*? '###') -> skip ;
SPACE   : (BLANK | [\n\u000B\f\r])+ -> skip ;

// No rule takes these, so each is reported where the parser meets it.
OPEN_COMMENT : '~~~' | '###' ;
OPEN_TEXT    : '"' ~["\n]* | '\u201C' ~[\u201D\n]* ;
STRAY        : . ;

fragment NAME_PART : [A-Za-z0-9_] | BEYOND_ASCII ;

// Everything but spaces, punctuation and symbols. tokens.py sorts out letters and capitals:
// with \p{L} here the lexer would be much slower to load.
fragment BEYOND_ASCII : [\u00AA\u00B5\u00BA\u00C0-\u167F\u1681-\u1FFF\u2C00-\u2FFF\u3001-\u{10FFFF}] ;

fragment BLANK : [ \t\u00A0\u1680\u2000-\u200B\u202F\u205F\u2060\u3000] ;
