Main |:
    Hanio 3  ~~~ error: did you mean Hanoi? ~~~
:|
Hanoi n |: :|
