~~~ A library of canon and variation techniques. Another program takes them in with: Use "techniques.jsb" ~~~

~~~ Run by itself, it tries each of them on one figure. ~~~
Main |:
    figure <- {C E G F}
    Show "Sequence" (Sequence figure 2 1)
    Show "Divided" (Divided figure)
    Show "Dotted" (Dotted figure ++ figure)
    Show "Mirrored" (Mirrored figure + 7)
    Show "Augmented" (Augmented figure)
:|

Show name notes |:
    Words name
    <:> notes
    Bar "||"
:|

~~~ The figure that many times, each some steps higher than the last. ~~~
Sequence figure times steps |:
    if times = 0 |: <^> {} :|
    <^> figure ++ (Sequence (figure + steps) (times - 1) steps)
:|

~~~ Each note in two slurred halves. The second passes towards the next note, or turns around a near one. ~~~
Divided tune |:
    divided <- {}
    for i in {1..#tune - 1} |:
        note <- tune[i]
        divided <- divided ++ (Mark (Stretch {note, note + (Towards note tune[i + 1])} 1 2) "slur")
    :|
    <^> divided ++ {tune[#tune]}
:|

Towards note next |:
    if next = note || next < note - 1 |: <^> -1 :| else if next = note + 1 |: <^> 2 :|
    <^> 1
:|

Dotted tune |: <^> (Rhythm tune {_@4. 8}) :|

~~~ Upside down, from the same first note. ~~~
Mirrored tune |: <^> (Invert tune tune[1]) :|

Augmented tune |: <^> (Stretch tune 2 1) :|

~~~ A note or chord that is struck every bar of four quarters, for as long as the tune lasts. ~~~
Drone notes tune |: <^> (Repeat {notes}@1 (Length tune 1)) :|

~~~ The voices take up the tune in turn, each that many quarter notes later and steps higher. ~~~
Canon voices tune quarters steps |:
    for i in {0..#voices - 1} |:
        Voice voices[i + 1]
        if i > 0 |: <:> (Hold _ (i * quarters) 4) :|
        <:> tune + i * steps
    :|
:|
