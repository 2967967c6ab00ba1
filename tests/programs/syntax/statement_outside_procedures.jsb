Main |: <!> 1 :|
x <- 2  ~~~ error: expected a procedure ~~~
