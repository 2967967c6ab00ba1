Main |:
    Show(1, 2)  ~~~ error: no parentheses or commas ~~~
:|
