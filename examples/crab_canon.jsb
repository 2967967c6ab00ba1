~~~ A crab canon: the second voice plays the first one's line backwards, an octave lower.
    Bar 1 sounds with bar 8, bar 2 with bar 7, and so on, so each such pair is built on one chord. ~~~

Main |:
    Title "Crab canon"
    Key "Dm"
    Tempo 96
    line <- {D@2 F@2   G@2 B@2   A@2 C#5@2   D5@2 A@2}
    line <- line ++ {F5 E5 D5 A F G A@4}@8 ++ {E5 D5 C#5 E5 A Bn C#5@4}@8
    line <- line ++ {D5 C5 B D5 G A B@4}@8 ++ {A G F E F@4 D@4}@8

    Voice "Oboe"
    Instrument "oboe"
    <:> line

    Voice "Cello"
    Instrument "cello"
    <:> (Reverse line) - 7
:|
