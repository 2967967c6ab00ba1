Main |:
    Instrument "violn"  ~~~ error: did you mean violin? ~~~
:|
