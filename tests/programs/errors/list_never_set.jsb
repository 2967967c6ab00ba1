Main |:
    l << 1  ~~~ error: l <- {} ~~~
:|
