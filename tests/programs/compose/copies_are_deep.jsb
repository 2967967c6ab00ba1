Main |:
    a <- {1}
    b <- {a}
    b << a
    a << a
    c <- b
    Grow c[1]
    Grow (b ++ b)[1]
    <!> a b c  ~~~ prints: [1, [1]] [[1], [1]] [[1, 9], [1]] ~~~
:|
Grow l |: l << 9 :|
