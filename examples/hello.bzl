### The smallest piece: a greeting, and the notes B A C. ###

Main |:
    <w> "Hello, Bazilio"
    (:) {B A C}
:|
