Main |:
    x <- 5
    Other x
    <!> x y  ~~~ prints: 5 0 ~~~ ~~~ warning: never set ~~~
:|
Other n |: n <- 9 y <- 9 x <- 9 :|
