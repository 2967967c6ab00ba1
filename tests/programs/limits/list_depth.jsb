Main |:
    l <- {}
    while 1 |: l <- {l} :|  ~~~ error: nested too deeply: the limit is 200 ~~~
:|
