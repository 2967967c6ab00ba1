~~~ A twelve-bar blues, with a new solo each time. Try: jsbach blues.jsb --seed 7 ~~~

Main |:
    Title "Twelve-bar blues"
    Key "F"
    Tempo 132 "Medium"
    Swing 2 1
    chords <- {"F7" "Bb7" "F7" "F7"  "Bb7" "Bb7" "F7" "F7"  "C7" "Bb7" "F7" "C7"}
    Solo chords
    Bass chords
    Drums #chords
:|

~~~ A call, the same call again, and an answer: four bars each. ~~~
Solo chords |:
    Voice "Vibes"  Instrument "vibraphone"  Dynamic "f"
    call <- (Phrase)
    bars <- call ++ call ++ (Phrase)
    for i in {1..#chords} |:
        Symbol chords[i]
        <:> bars[i]
    :|
    Symbol "F7"
    <:> (Mark F@1 "fermata")
:|

~~~ Three bars that wander along the blues scale, and one that rests on a note of the chord. ~~~
Phrase |:
    scale <- {C Eb} ++ (Scale F "blues") ++ {F5}
    at <- (Random 4 8)
    bars <- {}
    for bar in {1..3} |:
        rhythm <- (Choose {{8 8 8 8 2} {4 8 8 8 8 4} {8 8 4 8 8 4} {12 12 12 8 8 2}})
        notes <- {}
        for length in rhythm |:
            step <- (Choose {-2, -1, -1, 1, 1})
            if at + step < 1 || at + step > #scale |: step <- -step :|
            at <- at + step
            notes << scale[at]
        :|
        bars << (Rhythm notes rhythm)
    :|
    <^> bars ++ {{(Choose {C C5})@2 _@2}}
:|

~~~ Up each chord, and then to the semitone under the next root. ~~~
Bass chords |:
    Voice "Bass"  Instrument "acoustic bass"  Dynamic "f"
    next <- (Slice chords 2 #chords) ++ {"F7"}
    for i in {1..#chords} |:
        <:> (Slice (Chord chords[i] 2) 1 3)
        <:> (Transpose (Chord next[i] 2)[1] (-1))
    :|
    <:> F2@1
:|

Drums bars |:
    Voice "Drums"  Instrument "drums"  Dynamic "mp"
    ride <- (Drum "ride")
    kick <- (Drum "kick")
    <:> (Repeat {{ride kick} {ride (Drum "pedal hi-hat")}@8 ride@8} 2 * bars - 1)
    <:> (Repeat {(Drum "snare")} 3)@12 ++ (Repeat {(Drum "tom")} 3)@12
    <:> {{(Drum "crash") kick}}@1
:|
