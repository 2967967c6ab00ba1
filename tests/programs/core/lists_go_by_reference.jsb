Main |:
    l <- {1}
    Grow l
    <!> l #l l[#l]  ~~~ prints: [1, 2] 2 2 ~~~
    Fresh  ~~~ prints: [1] ~~~
    Fresh  ~~~ prints: [1] ~~~
:|
Grow l |: l << 2 l <- {9} l << 9 :|
Fresh |: l <- {} l << 1 <!> l :|
