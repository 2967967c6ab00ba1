~~~ input: 10 -3 +5 ~~~
Main |:
    <?> a <?> b <?> c
    <!> a + b + c  ~~~ prints: 12 ~~~
:|
