Main |:
    l <- {1}
    8< l[0]  ~~~ error: the first element has index 1 ~~~
:|
