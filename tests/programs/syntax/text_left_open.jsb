Main |:
    ~~~ error: this text is not closed on its line ~~~ <!> "oops
:|
