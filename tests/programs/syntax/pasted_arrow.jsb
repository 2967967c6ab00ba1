Main |:
    x ← 1  ~~~ error: type <- in its place ~~~
:|
