Main |:
    while {1} |: :|  ~~~ error: a condition must be an integer ~~~
:|
