Main |:
    x = 1  ~~~ error: write x <- 1 ~~~
:|
