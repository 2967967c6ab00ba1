Main |:
    P 1  ~~~ error: P takes 2 arguments, but gets 1 ~~~
:|
P a b |: :|
