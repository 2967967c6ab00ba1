Main |: <!> 1 :|
P a b a |: :|  ~~~ error: two parameters named a ~~~
