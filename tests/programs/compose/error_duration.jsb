Main |:
    <:> C@0  ~~~ error: a duration must be 1 or more, not 0 ~~~
:|
