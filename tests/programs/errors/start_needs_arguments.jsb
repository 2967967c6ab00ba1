Main n |: :|  ~~~ error: Main takes 1 argument, but gets 0 ~~~
