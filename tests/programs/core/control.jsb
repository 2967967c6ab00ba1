Main |:
    while i < 4 |:
        if i % 2 |: <!> i "odd" :| else |: if i |: <!> i "even" :| :|
        i <- i + 1
    :|
    while 0 |: :|
:|
~~~ prints: 1 odd ~~~
~~~ prints: 2 even ~~~
~~~ prints: 3 odd ~~~
