Main |:
    <!> "below zero:" -4  ~~~ prints: below zero: -4 ~~~
    <!> "a  b\n" "{x} %s “q”" “say "hi"”  ~~~ prints: a  b\n {x} %s “q” say "hi" ~~~ ~~~ warning: no escapes ~~~
    <!> 1 ~~~ "one ~ ~~~ 2 ### two
    lines ### C### three ###  ~~~ prints: 1 2 23 ~~~
:|
