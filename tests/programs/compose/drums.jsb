Main |:
    Key "D"
    Instrument "Drums"
    beat <- {(Drum "kick") {(Drum "Closed Hi Hat") (Drum "snare")}@8}
    <!> (Transpose beat[1] + 2 5) (Pitch beat)  ~~~ prints: (Drum "kick") [36, [42, 38]] ~~~
    <:> beat ++ {F2}
    ~~~ plays: 0:36:1 1:38:1/2 1:42:1/2 3/2:41:1 ~~~
:|
