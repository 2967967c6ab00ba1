Main |:
    for v in {1..2000} |: Voice v :|  ~~~ error: too many voices: the limit is 1,000 ~~~
:|
