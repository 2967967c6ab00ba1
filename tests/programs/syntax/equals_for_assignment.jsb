Main |:
    x = 1  ~~~ error: to assign, write x <- ... ~~~
:|
