Main |:
    Tempi 90  ~~~ error: did you mean Tempo? ~~~
:|
