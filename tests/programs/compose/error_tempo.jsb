Main |:
    Tempo 0  ~~~ error: the tempo must be from 4 to 10,000, not 0 ~~~
:|
