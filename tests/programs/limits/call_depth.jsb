Main |:
    Main  ~~~ error: the call depth is past the limit of 100,000 ~~~
:|
