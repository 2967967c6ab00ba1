Main |: Down 100000 :|
Down n |:
    if n > 1 |: Down n - 1 :| else |: <!> "bottom" :|  ~~~ prints: bottom ~~~
:|
