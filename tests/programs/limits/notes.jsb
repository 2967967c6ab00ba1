Main |:
    chord <- {A0..C8}
    while 1 |: <:> {chord} :|  ~~~ warning: sound at once ~~~ ~~~ error: the limit is 1,000,000 notes ~~~
:|
