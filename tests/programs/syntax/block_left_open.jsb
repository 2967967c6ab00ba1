Main |:  ~~~ error: this block is never closed ~~~
    if 1 |:
        <!> 1
:|
