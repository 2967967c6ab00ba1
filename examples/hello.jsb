~~~ The smallest piece: a greeting, and the notes B A C. ~~~

Main |:
    <!> "Hello, Bach"
    <:> {B A C}
:|
