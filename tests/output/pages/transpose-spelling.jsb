~~~ Should show: the same figure on C, D flat, D, E flat and E, each spelt in the plain way. ~~~
Main |:
    Title "Up by Semitones"
    phrase <- {C4 E4 G4 D4}
    for i in {1..5} |:
        <:> phrase
        phrase <- (Transpose phrase 1)
    :|
:|
