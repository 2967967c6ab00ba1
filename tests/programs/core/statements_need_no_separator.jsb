Main|:l<-{4 5}Show 1+2 l[1]x<-3 Show x#l l<<6 Nothing 8<l[1]<!>l:|
Show a b|:<!>a b:|
Nothing|::|
~~~ prints: 3 4 ~~~
~~~ prints: 3 2 ~~~
~~~ prints: [5, 6] ~~~
