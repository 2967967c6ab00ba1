Main |:
    <:> {C D  ~~~ error: this { is not closed ~~~
:|
