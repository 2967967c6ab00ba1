Main |:
    phrase <- {C E G D}
    for i in {1..4} |:
        phrase <- (Transpose phrase 1)
        <!> phrase
    :|
    ~~~ prints: [Db4, Fn4, Ab4, Eb4] ~~~ ~~~ prints: [Dn4, F#4, An4, En4] ~~~
    ~~~ prints: [Eb4, Gn4, Bb4, Fn4] ~~~ ~~~ prints: [En4, G#4, Bn4, F#4] ~~~
    <!> (Transpose {B D#5} 2)  ~~~ prints: [C#5, E#5] ~~~
    Key "G#m"
    <!> (Transpose {An G#} (-1))  ~~~ prints: [G#4, F##4] ~~~
:|
