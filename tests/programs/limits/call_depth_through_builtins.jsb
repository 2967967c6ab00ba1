Main |: Again 1 :|
Again n |: <^> (Apply &Map &Again {n}) :|  ~~~ error: the call depth is past the limit of 100,000 ~~~
