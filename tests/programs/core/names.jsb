Main |:
    for <- 1 in <- 2 iffy <- 3 caça2 <- 4 音 <- 5
    <!> for iffy in caça2 音  ~~~ prints: 1 3 2 4 5 ~~~
    Fb for + in  ~~~ prints: 3 ~~~
    Tempo 7  ~~~ prints: 7 ~~~
    Überall 1 2 3  ~~~ prints: 6 ~~~
    D8  ~~~ prints: [23, 1] ~~~
:|
Fb n |: <!> n :|
Tempo n |: <!> n :|
Überall for x in |: <!> for + x + in :|
D8 |: l <- {1} <!> {C#l} :|
