Main |:
    <!> (P)  ~~~ error: P returns no value ~~~
:|
P |: <^> :|
