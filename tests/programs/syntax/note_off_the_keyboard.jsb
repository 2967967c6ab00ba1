Main |:
    x <- G0  ~~~ error: the keyboard starts at A0 and ends at C8 ~~~
:|
