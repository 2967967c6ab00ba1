Main |:
    Meter 3 4
    Lyrics "Frè-re_ * 50% | a~b c\-d"
    <:> {C _ D E F G A B C5}
:|
~~~ sings: 0:Frè 2:re 5:50% 6:a b 7:c-d ~~~
