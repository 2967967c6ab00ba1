~~~ An L-system: each note grows into the whole motif, starting from itself. Three generations sound
    together, each four times as fast as its parent, on a five-note scale in which nothing clashes. ~~~

Main |:
    Title "Three generations"
    Tempo 66
    roots <- {0 2 1 0}
    branches <- (Grow roots)
    leaves <- (Grow branches)

    Play "Celesta" "celesta" "mp" leaves 16 C5
    Play "Marimba" "marimba" "mf" branches 4 C
    Play "Cello" "cello" "p" roots 1 C3
:|

Grow degrees |:
    grown <- {}
    for degree in degrees |:
        grown <- grown ++ ({0 2 1 (-1)} + degree)
    :|
    <^> grown
:|

Play name instrument dynamic degrees length tonic |:
    Voice name
    Instrument instrument
    Dynamic dynamic
    Duration length
    <:> (Map &Pentatonic degrees) + tonic
    <:> tonic@1
:|

~~~ A degree of the scale C D E G A, as steps above C. ~~~
Pentatonic degree |:
    <^> degree / 5 * 7 + {0 1 2 4 5}[degree % 5 + 1]
:|
