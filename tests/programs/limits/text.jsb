Main |:
    t <- "ab"
    while 1 |: t <- t ++ t :|  ~~~ error: the limit is 10,000,000 elements ~~~
:|
