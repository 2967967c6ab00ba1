~~~ The towers of Hanoi as a melody: each disc is a note, which sounds when it moves.
    Try: jsbach hanoi.jsb        or, for six discs: jsbach hanoi.jsb Tower 6 ~~~

Main |:
    Hanoi
:|

Hanoi |:
    Tower 5
:|

Tower discs |:
    from <- {}
    to <- {}
    spare <- {}
    while #from < discs |:
        from << C + #from   ~~~ the largest disc is the lowest note ~~~
    :|
    Move discs from to spare
    <!> "The last peg holds" to
:|

~~~ Lists go by reference, so every call moves discs on the same three pegs. ~~~
Move discs from to spare |:
    if discs > 0 |:
        Move (discs - 1) from spare to
        disc <- from[#from]
        8< from[#from]
        to << disc
        <:> disc
        Move (discs - 1) spare to from
    :|
:|
