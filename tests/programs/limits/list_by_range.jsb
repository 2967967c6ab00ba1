Main |:
    l <- {0..10000000}  ~~~ error: the limit is 10,000,000 elements ~~~
:|
