Main |:
    <!> 9 ^ 9 ^ 9  ~~~ error: the limit is 1,000,000 bits ~~~
:|
