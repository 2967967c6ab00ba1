~~~ input: 1_000 ~~~
Main |:
    <?> x  ~~~ error: the input is "1_000" ~~~
:|
