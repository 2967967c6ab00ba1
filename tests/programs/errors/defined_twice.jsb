Main |: <!> 1 :|
P |: :|
P |: :|  ~~~ error: defined twice: first on line 2 ~~~
