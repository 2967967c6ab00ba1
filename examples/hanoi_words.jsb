~~~ The towers of Hanoi, told move by move.
    Try: echo 3 | jsbach hanoi_words.jsb ~~~

Main |:
    <!> "How many discs?"
    <?> discs
    Move discs 1 3 2
:|

~~~ Clear the smaller discs out of the way, move the largest, and put them back on it. ~~~
Move discs from to spare |:
    if discs > 0 |:
        Move (discs - 1) from spare to
        <!> from "->" to
        Move (discs - 1) spare to from
    :|
:|
