Main |:
    <!> 2 ^ -1  ~~~ error: an exponent must be 0 or more, not -1 ~~~
:|
