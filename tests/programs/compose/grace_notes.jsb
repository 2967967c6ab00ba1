Main |:
    turn <- {(Mark {D E} "grace") C}
    <!> (Length turn 4) (Length (Rhythm turn {2 8}) 4) (Length (Hold turn 1 1) 4)  ~~~ prints: 1 2 4 ~~~
    <:> turn@2
    <:> {G (Mark A "grace")}
    ~~~ plays: 0:62:1/8 1/8:64:1/8 1/4:60:7/4 2:67:7/8 23/8:69:1/8 ~~~
:|
