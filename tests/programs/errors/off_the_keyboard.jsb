Main |:
    <:> {C C8 + 1}  ~~~ error: D8 (52) is off the keyboard ~~~
:|
