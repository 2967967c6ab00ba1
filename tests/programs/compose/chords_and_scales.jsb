Main |:
    Key "E"
    <!> (Chord "Am7" 3) (Chord "G/B") (Chord "N.C.")  ~~~ prints: [An3, Cn4, En4, Gn4] [Bn3, Gn4, Bn4, Dn5] [_] ~~~
    <!> (Chord "Cdim7") (Chord "Baug")  ~~~ prints: [Cn4, Eb4, Gb4, An4] [Bn4, D#5, Gn5] ~~~
    <!> (Scale D "dorian")  ~~~ prints: [Dn4, En4, Fn4, Gn4, An4, Bn4, Cn5] ~~~
    <!> (Scale F@8 "blues")  ~~~ prints: [Fn4@8, Ab4@8, Bb4@8, Bn4@8, Cn5@8, Eb5@8] ~~~
    <!> (Scale F# "major")[7] (Scale G# "harmonic minor")[7] (Scale Db "minor")[6]  ~~~ prints: E#5 F##5 An4 ~~~
    <!> (Pitch {F Fn {C E}}) (Note {63 65 70}) (Transpose Gb 1)  ~~~ prints: [66, 65, [61, 64]] [D#4, Fn4, A#4] Abb4 ~~~
    <!> (InKey {F# Fn An A# _})  ~~~ prints: [26, Fn4, 28, A#4, _] ~~~
    Key "Dm"
    <!> (Note {61 63 70})  ~~~ prints: [C#4, Eb4, Bb4] ~~~
:|
