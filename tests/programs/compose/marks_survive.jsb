Main |:
    m <- (Mark {C _ {D F}} "staccato")
    <!> m = {C _ {D F}}  (Mark C "accent") < D  (Mark (Mark C "trill") "trill")  ~~~ prints: 1 1 (Mark C4 "trill") ~~~
    <!> (Mark _ "accent") (Mark _@2 "fermata")  ~~~ prints: _ (Mark _@2 "fermata") ~~~
    n <- (Mark F# "Upper Mordent")
    <!> (Invert (Transpose n + 1 1) C)@8  ~~~ prints: (Mark En3@8 "upper mordent") ~~~
    <!> (InKey (Rhythm (Sort (Rotate (Repeat {n} 1) 1)) {2}))  ~~~ prints: [(Mark F#4@2 "upper mordent")] ~~~
    <:> (Stretch (Reverse m) 2 1)
    ~~~ plays: 0:62:1 0:65:1 4:60:1 ~~~
:|
