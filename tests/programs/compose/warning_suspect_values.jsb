Main |:
    tune <- {C D E F}
    for twice in {1 2} |: <:> {tune tune} :|  ~~~ warning: join them: verse ++ chorus ~~~
    <:> {C (Mark {D E} "slur")}  ~~~ warning: the notes of this slur or hairpin sound at once ~~~
    <:> (Mark C "slur")  ~~~ warning: a slur over one note ~~~
    <:> (Drum "kick")  ~~~ warning: with Instrument "drums" ~~~
    <:> (Rhythm {4 8} {C D})  ~~~ warning: the notes come first ~~~
    Symbol "softly"  ~~~ warning: other text is for Words ~~~
    <:> {{C E G B D5} (Chord "C13") (Chord "C7") + 3}
    Key "G"
    scale <- (Scale G "major")
    <:> scale + 2  ~~~ warning: move (InKey notes) instead ~~~
    for note in scale |: <:> note - 1 :|  ~~~ warning: they leave the key ~~~
    <:> (Invert scale B)  ~~~ warning: they leave the key ~~~
    <:> {Fn + 1, F# + 1}
    <!> #((InKey scale) + 2 ++ (scale - 7))  ~~~ prints: 14 ~~~
    Voice "alto"  ~~~ warning: give it its own Key ~~~
    <:> F
    Voice "Alto"  ~~~ warning: write Voice "alto" ~~~
    Instrument "drums"
    <:> C7  ~~~ warning: C7 is no drum ~~~
:|
