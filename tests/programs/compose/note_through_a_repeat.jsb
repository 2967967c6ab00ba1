~~~ plays: 0:48:2 0:64:2 2:48:4 2:64:2 4:67:2 ~~~
Main |:
    Meter 2 4
    Voice 1  <:> E@2  Bar ":|"  <:> G@2
    Voice 2  <:> C3@1
:|
