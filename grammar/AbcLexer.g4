// ABC notation. The first token of a line holds the line end before it, and so tells a field from music.
// jsbach/abcfile/tokens.py settles the signs whose meaning depends on their neighbours.
lexer grammar AbcLexer;

BEGIN_BLOCK  : '\n' BLANK* '%%begin' ~'\n'* -> mode(BLOCK) ;
DIRECTIVE    : '\n' BLANK* '%%' ~'\n'* ;
COMMENT_LINE : '\n' BLANK* '%' ~'\n'* -> skip ;
FIELD        : '\n' BLANK* [A-Za-z+] BLANK* ':' ~'\n'* ;
NEWLINE      : '\n' ;

INLINE_FIELD : '[' [A-Za-z] ':' (~[[\]\n] | '[' ~[[\]\n|]* ']')* ']' ;

PITCH    : ('^^' | '__' | '=' | [^_] FRACTION?)? [A-Ga-g] [,']* ;
REST     : [zx] ;
BAR_REST : [ZX] ;
LENGTH   : FRACTION ;
BROKEN   : '>'+ | '<'+ ;
TIE      : '.'? '-' ;
TUPLET   : '.'? '(' DIGIT+ (':' DIGIT* (':' DIGIT*)?)? ;

BAR    : ((':'* ('['? '|' ']'? | ':]'))+ ':'* | '::' ':'* | '.|') PASSES? ;
ENDING : '[' PASSES ;

OVERLAY       : '&'+ ;
OVERLAY_OPEN  : '(&' ;
OVERLAY_CLOSE : '&)' ;
CHORD_OPEN    : '[' ;
CHORD_CLOSE   : ']' ;
GRACE_OPEN    : '{' '/'? ;
GRACE_CLOSE   : '}' ;
SLUR_OPEN     : '.'? '(' [,']? ;
SLUR_CLOSE    : ')' ;

// In old files a lone ! breaks the line, so music between two of them is no decoration.
DECORATION : '!' (~[!\n\t |:[\]]+ | ('D.' | [Dd] 'a' 'l'? ' ' [CcSs]) ~[!\n|]+) '!' | '+' ~[+\n\t |]+ '+' ;
SYMBOL     : [.~H-Wh-w] ;
QUOTED     : '"' ('\\"' [AEIOUYaeiouy] | ~["\n])* '"' ;

LINE_BREAK   : [!$] ;
CONTINUATION : '\\' ;
SPACER       : ('y' FRACTION? | '`') -> skip ;
COMMENT      : '%' ~'\n'* -> skip ;
SPACE        : BLANK+ -> skip ;
STRAY        : . ;

fragment FRACTION : DIGIT+ ('/'+ DIGIT*)? | '/'+ DIGIT* ;
fragment PASSES   : DIGIT+ ([,\-+&] DIGIT+ | ', ' DIGIT+)* '. '? ;
fragment DIGIT    : [0-9] ;
fragment BLANK    : [ \t\f\u00A0\u2000-\u200B\u202F\u3000] ;

// Between %%begintext and %%endtext, and their kin.
mode BLOCK;

END_BLOCK  : '\n' BLANK* '%%end' ~'\n'* -> mode(DEFAULT_MODE) ;
BLOCK_LINE : '\n' ~'\n'* ;

// The value of a w: field, which is read by itself once its continuations are joined.
mode LYRICS;

SYLLABLE     : ('\\' [\-_*|] | ~[ \t\u00A0\u2000-\u200B\u202F\u3000\n\-_*|])+ ;
HYPHEN       : '-' ;
HOLD         : '_' ;
SKIP_NOTE    : '*' ;
NEXT_BAR     : '|' ;
LYRICS_SPACE : (BLANK | '\n')+ -> skip ;
