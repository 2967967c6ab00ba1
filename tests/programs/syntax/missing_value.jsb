Main |:
    <!> 1
    x <-  ~~~ error: expected a value after <- ~~~
:|
