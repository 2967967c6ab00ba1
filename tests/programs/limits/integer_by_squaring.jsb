Main |:
    x <- 2
    while 1 |: x <- x * x :|  ~~~ error: the limit is 1,000,000 bits ~~~
:|
