Main |:
    x <- 3–1  ~~~ error: (a dash, U+2013 en dash) ~~~
:|
