~~~ plays: 0:60:1 1:62:1 2:60:1 3:62:1 4:64:1 5:60:1 ~~~
Main |: <:> C  Bar "fine"  <:> D  Bar ":|"  <:> E  Bar "D.C. al fine" :|
