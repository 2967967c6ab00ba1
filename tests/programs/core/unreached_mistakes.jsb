Main |:
    if 0 |: Missing 1 Main 2 :|
    if 0 |: Bb :|
    <!> "fine"  ~~~ prints: fine ~~~
:|
