// One ABC tune. Every text parses: what fits no rule has become a STRAY in jsbach/abcfile/tokens.py.
// The next token alone must decide each choice, since jsbach/abcfile/engine.py looks no further.
parser grammar AbcParser;

options { tokenVocab = AbcLexer; }

tune : lines+=line* EOF ;

line
    : FIELD                                                                       # Field
    | DIRECTIVE                                                                   # Directive
    | BEGIN_BLOCK lines+=BLOCK_LINE* end=END_BLOCK?                               # Block
    | NEWLINE elements+=element*                                                  # Music
    ;

element
    : (PITCH | REST) length=LENGTH?                                               # Single
    | (BAR | ENDING)                                                              # Bar
    | (SLUR_OPEN | SLUR_CLOSE | DECORATION | SYMBOL | QUOTED)                     # Mark
    | BROKEN                                                                      # Broken
    | TIE                                                                         # Tie
    | TUPLET                                                                      # Tuplet
    | CHORD_OPEN members+=member+ CHORD_CLOSE length=LENGTH?                      # Chord
    | GRACE_OPEN graces+=grace* GRACE_CLOSE                                       # Graces
    | BAR_REST length=LENGTH?                                                     # BarRest
    | INLINE_FIELD                                                                # InlineField
    | (OVERLAY | OVERLAY_OPEN | OVERLAY_CLOSE)                                    # Overlay
    | LINE_BREAK                                                                  # LineBreak
    | CONTINUATION                                                                # Continuation
    | STRAY                                                                       # Stray
    ;

grace : members+=member | TUPLET | CHORD_OPEN members+=member+ CHORD_CLOSE length=LENGTH? ;

member : (PITCH | REST) length=LENGTH? | TIE | BROKEN | SLUR_OPEN | SLUR_CLOSE | DECORATION | SYMBOL | QUOTED | STRAY ;
