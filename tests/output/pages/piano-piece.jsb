~~~ Should show: two piano staves under a brace, the left hand's high notes in the treble clef or on the upper staff,
    and the tempo of this 6/8 as dotted quarter = 60. ~~~
Main |:
    Title "Ripples"
    Meter 6 8
    Tempo 90
    Voice "right"
    Instrument "piano"
    <:> {G5 E5 A5 F5 B5 G5}@4.
    <:> {{G5 C6}@2.}
    Voice "left"
    Instrument "piano"
    <:> {C2 G2 E3 G4 C5 E5  F2 C3 A3 F4 A4 C5  G2 D3 B3 G4 B4 D5}@8
    <:> {C2@2.}
:|
