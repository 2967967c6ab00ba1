Main |:
    l <- {1 2 3}
    <!> l[4]  ~~~ error: index 4 is out of range: the list has 3 elements ~~~
:|
