Main |:
    l <- {1..100000}
    while 1 |: l <- {l l} :|  ~~~ error: the limit is 10,000,000 elements ~~~
:|
