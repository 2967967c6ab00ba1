Main |: :|
C |: :|  ~~~ error: C is a note, so it cannot name a procedure ~~~
