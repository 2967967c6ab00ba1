// One ABC tune. Every text parses: what fits no rule has become a STRAY in jsbach/abcfile/tokens.py.
parser grammar AbcParser;

options { tokenVocab = AbcLexer; }

tune : lines+=line* EOF ;

line
    : name=FIELD_NAME value=FIELD_VALUE?                                      # Field
    | DIRECTIVE                                                               # Directive
    | LYRICS_NAME words+=(SYLLABLE | HYPHEN | HOLD | SKIP_NOTE | NEXT_BAR)*   # Lyrics
    | NEWLINE elements+=element*                                              # Music
    ;

element
    : pitch=(PITCH | REST) length=LENGTH?                                     # Single
    | BAR_REST length=LENGTH?                                                 # BarRest
    | CHORD_OPEN members+=member+ CHORD_CLOSE length=LENGTH?                  # Chord
    | GRACE_OPEN members+=member* GRACE_CLOSE                                 # Graces
    | (BAR | ENDING)                                                          # Bar
    | INLINE_FIELD                                                            # InlineField
    | TUPLET                                                                  # Tuplet
    | BROKEN                                                                  # Broken
    | TIE                                                                     # Tie
    | OVERLAY                                                                 # Overlay
    | (SLUR_OPEN | SLUR_CLOSE | DECORATION | SYMBOL | QUOTED)                 # Mark
    | CONTINUATION                                                            # Continuation
    | STRAY                                                                   # Stray
    ;

member
    : pitch=(PITCH | REST) length=LENGTH?
    | sign=(TIE | BROKEN | SLUR_OPEN | SLUR_CLOSE | DECORATION | SYMBOL | QUOTED | STRAY)
    ;
