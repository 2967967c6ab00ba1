~~~ arguments: Start 2 C5 -4 ~~~
Start n note shift |:
    <!> n note + shift  ~~~ prints: 2 26 ~~~
:|
