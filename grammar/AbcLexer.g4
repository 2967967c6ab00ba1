// ABC notation. Music is the default mode; the start of a line may switch to a field or to lyrics.
// A line's first token holds the line end before it. jsbach/abcfile/tokens.py hands that back to
// the default mode after a line of lyrics or an empty field.
lexer grammar AbcLexer;

TEXT_BLOCK   : '\n%%begin' .*? ('\n%%end' ~'\n'* | EOF) -> skip ;
DIRECTIVE    : '\n%%' ~'\n'* ;
COMMENT_LINE : '\n' BLANK* '%' ~'\n'* -> skip ;
LYRICS_NAME  : '\n' BLANK* 'w:' -> mode(LYRICS) ;
FIELD_NAME   : '\n' BLANK* [A-Za-z+] ':' -> mode(FIELD) ;
NEWLINE      : '\n' ;

INLINE_FIELD : '[' [A-Za-z] ':' ~[[\]\n]* ']' ;

PITCH    : ('^' '^'? | '_' '_'? | '=')? [A-Ga-g] [,']* ;
REST     : [zx] ;
BAR_REST : [ZX] ;
LENGTH   : DIGIT+ ('/'+ DIGIT*)? | '/'+ DIGIT* ;
BROKEN   : '>'+ | '<'+ ;
TIE      : '-' ;
TUPLET   : '(' DIGIT+ (':' DIGIT* (':' DIGIT*)?)? ;

BAR     : ((':'* ('['? '|' ']'? | ':]'))+ ':'* | '::' ':'* | '.|') PASSES? ;
ENDING  : '[' PASSES ;
OVERLAY : '&' ;

CHORD_OPEN  : '[' ;
CHORD_CLOSE : ']' ;
GRACE_OPEN  : '{' '/'? ;
GRACE_CLOSE : '}' ;
SLUR_OPEN   : '(' ;
SLUR_CLOSE  : ')' ;

// In old files a lone ! breaks the line, so music between two of them is no decoration.
DECORATION : '!' (~[!\n\t |:[\]]+ | 'D.' ~[!\n|]+) '!' | '+' ~[+\n\t |]+ '+' ;
SYMBOL     : [.~H-Wh-w] ;
QUOTED     : '"' ('\\"' [AEIOUYaeiouy] | ~["\n])* '"' ;

CONTINUATION : '\\' ;
SPACER       : ('y' DIGIT* '/'* DIGIT* | [!$`]) -> skip ;
COMMENT      : '%' ~'\n'* -> skip ;
SPACE        : BLANK+ -> skip ;
STRAY        : . ;

fragment PASSES : DIGIT+ ([,\-] DIGIT+)* ;
fragment DIGIT  : [0-9] ;
fragment BLANK  : [ \t\f\u00A0\u2000-\u200B\u202F\u3000] ;

mode FIELD;

FIELD_VALUE : ~'\n'+ -> mode(DEFAULT_MODE) ;
LINE_END    : '\n' -> mode(DEFAULT_MODE) ;

mode LYRICS;

SYLLABLE     : ('\\-' | ~[ \t\u00A0\u2000-\u200B\u202F\u3000\n\-_*|])+ ;
HYPHEN       : '-' ;
HOLD         : '_' ;
SKIP_NOTE    : '*' ;
NEXT_BAR     : '|' ;
LYRICS_SPACE : BLANK+ -> skip ;
LYRICS_END   : '\n' -> type(LINE_END), mode(DEFAULT_MODE) ;
