Main |:
    <!> {1 2} * 2  ~~~ error: must be an integer, not a list of 2 elements ~~~
:|
