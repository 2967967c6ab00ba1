~~~ plays: 0:60:1 1:62:1 ~~~
Main |:
    Bar ":|"  ~~~ warning: no note comes before this sign ~~~
    <:> C
    Bar "|:"  ~~~ warning: never closed ~~~
    <:> D
    Bar "D.S."  ~~~ warning: there is no segno ~~~
    Bar "coda"  ~~~ warning: no note follows this sign ~~~
:|
