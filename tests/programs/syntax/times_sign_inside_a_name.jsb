Main |:
    <!> a×b  ~~~ error: type * in its place ~~~
:|
