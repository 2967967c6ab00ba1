Main |:
    <!> {1} = 1  ~~~ error: cannot compare a list of 1 element with the integer 1 ~~~
:|
