Main |:
    <!> #5  ~~~ error: # needs a list, not the integer 5 ~~~
:|
