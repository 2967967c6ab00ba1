Main |:
    l <- {1..3}
    for x in l |:
        l << x
        if x = 1 |: <!> "a" :| else if x = 2 |: <!> "b" :| else |: <!> "c" :|
    :|
    <!> l {2..1} {C..E 0}  ~~~ warning: only goes up ~~~
:|
~~~ prints: a ~~~
~~~ prints: b ~~~
~~~ prints: c ~~~
~~~ prints: [1, 2, 3, 1, 2, 3] [] [23, 24, 25, 0] ~~~
