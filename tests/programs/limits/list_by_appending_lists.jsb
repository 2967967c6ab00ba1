Main |:
    l <- {}
    row <- {1..10000}
    while 1 |: l << row :|  ~~~ error: the limit is 10,000,000 elements ~~~
:|
