Main |:
    Meter 3 5  ~~~ error: must be 1, 2, 4, 8, 16, 32 or 64, not 5 ~~~
:|
