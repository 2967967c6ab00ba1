Main |:
    if x<-1 |: :|  ~~~ error: x < -1 ~~~
:|
