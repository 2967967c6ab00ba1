Main |:
    <?> x  ~~~ error: the input has ended ~~~
:|
