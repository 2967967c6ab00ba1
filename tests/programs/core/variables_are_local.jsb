Main |:
    x <- 5
    Other x
    <!> x y  ~~~ prints: 5 0 ~~~
:|
Other n |: n <- 9 y <- 9 x <- 9 :|
