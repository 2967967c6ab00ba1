### Both sets of spellings, and the spaced brackets of a handout. ###
Main | :
    l <- {B C}
    <w> l  ~~~ prints: [29 23] ~~~
    <!> #l  ~~~ prints: 2 ~~~
    (:) l
    <:> A
: |
~~~ plays: 0:71:1 1:60:1 2:69:1 ~~~
