Main |:
    Dynamic "loud"  ~~~ error: pp, p, mp, mf, f, ff ~~~
:|
