Main |:
    <:> C@1000001  ~~~ error: a note must last from 1/1,000,000 of a whole note ~~~
:|
