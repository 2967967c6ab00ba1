Main |:
    Key "H"  ~~~ error: a key is a letter from A to G ~~~
:|
