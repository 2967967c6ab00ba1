~~~ A melody that wanders by steps over a chord progression, and lands on a note of the chord
    at each beat. Try: jsbach random_walk.jsb --seed 7 ~~~

Main |:
    Title "A random walk"
    Key "G"
    Meter 6 8
    Tempo 108
    roots <- {G3 E3 C3 D3 G3 C3 D3}

    Voice "Flute"
    Instrument "flute"
    Dynamic "mf"
    note <- B
    for root in roots ++ roots |:
        note <- (Wander note root)
        note <- (Nearest note root)
        if (Random 0 1) |: note <- (Wander note root) :| else |: <:> note@4. :|
    :|
    <:> G5@2.

    Voice "Harp"
    Instrument "harp"
    Dynamic "mp"
    for root in roots ++ roots |:
        <:> ({0 2 4 7 4 2} + root)@8
    :|
    <:> {{G2 D3 B3}}@2.
:|

~~~ Play one beat of three eighths, and return the note that follows them. ~~~
Wander from root |:
    note <- (Nearest from root)
    for eighth in {1..3} |:
        <:> note@8
        note <- note + (Step note)
    :|
    <^> note
:|

~~~ Up or down by chance, but back towards the middle at either end of the range. ~~~
Step note |:
    if note <= G |: <^> 1 :| else if note >= G5 |: <^> -1 :|
    <^> 2 * (Random 0 1) - 1
:|

~~~ The note, or the next one above it, that belongs to the triad on root. ~~~
Nearest note root |:
    degree <- (note - root) % 7
    if degree = 0 || degree = 2 || degree = 4 |: <^> note :|
    <^> (Nearest note + 1 root)
:|
