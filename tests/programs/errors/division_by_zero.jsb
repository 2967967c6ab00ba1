Main |:
    <!> 1  ~~~ prints: 1 ~~~
    Share 0
:|
Share n |:
    <!> 6 / n  ~~~ error: division by zero: 6 / 0 ~~~
:|
