Main |:
    <:> (Load "nowhere.abc")  ~~~ error: there is no such file ~~~
:|
