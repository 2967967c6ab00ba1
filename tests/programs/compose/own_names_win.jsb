Main |:
    note <- 1  mark <- 2
    Note note  Bar mark  <!> (Sort 3) (Map &Length {4})
    ~~~ prints: 1 ~~~ ~~~ prints: 2 ~~~ ~~~ prints: 3 [4] ~~~
:|
Note n |: <!> n :|
Bar n |: <!> n :|
Sort n |: <^> n :|
Length n |: <^> n :|
