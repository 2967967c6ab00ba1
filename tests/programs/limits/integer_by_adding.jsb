Main |:
    x <- 2 ^ 999999
    <!> x % 10  ~~~ prints: 8 ~~~
    x <- x + x  ~~~ error: the limit is 1,000,000 bits ~~~
:|
