Main |:
    <!> 1
Next n |:  ~~~ error: the one before it lacks a :| ~~~
:|
