Main |:
    while x < 3  ~~~ error: expected |: to open the block of this `while` ~~~
        x <- x + 1
:|
