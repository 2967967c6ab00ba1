Main |:
    <:> {{C {E G}}}  ~~~ error: a chord holds only notes ~~~
:|
