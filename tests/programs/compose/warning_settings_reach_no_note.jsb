~~~ plays: 0:60:1 1:62:1 ~~~
Main |:
    Instrument "violin"  ~~~ warning: put it after the Voice ~~~
    Brace "Piano"  ~~~ warning: since voice 1 plays none ~~~
    Voice "idle"
    Clef "bass"  ~~~ warning: the voice "idle" plays none ~~~
    Voice "tune"
    Lyrics "la la la"  ~~~ warning: 1 syllable more than there are notes ~~~
    for note in {C D} |: <:> note  Tempo 60  Dynamic "p" :|
    Duration 4
    Staff "upper"
    for twice in {1 2} |: Key "G" :|  ~~~ warning: Key reaches no note ~~~
    Symbol "G"  ~~~ warning: put it before the notes ~~~
    TempoTo 40 4  ~~~ warning: the piece ends here ~~~
:|
