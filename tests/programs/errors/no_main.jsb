Hanoi |: :|  ~~~ error: name the starting procedure after the file: Hanoi ~~~
