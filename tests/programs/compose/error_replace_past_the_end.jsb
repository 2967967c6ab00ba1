Main |: l <- {}  l[1] <- 3 :|  ~~~ error: << adds one at the end ~~~
