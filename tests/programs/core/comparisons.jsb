Main |:
    two <- 2
    <!> 1 = 1 1 == 2 1 /= 2 1 < 1 1 <= 1 2 > 1 1 >= 2  ~~~ prints: 1 0 1 0 1 1 0 ~~~
    <!> 1 < two 3 <= two two = two two > 0  ~~~ prints: 1 0 1 1 ~~~
    <!> 0 = 1 < 0 3 > 2 > 1 1 + 1 = 2  ~~~ prints: 1 0 1 ~~~ ~~~ warning: && ~~~
:|
