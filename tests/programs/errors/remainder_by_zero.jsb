Main |:
    <!> 6 % 0  ~~~ error: division by zero ~~~
:|
