~~~ Variations on a tune that is kept in an ABC file. ~~~

Main |:
    Title "Variations on Au clair de la lune"
    Tempo 132
    Key "G"
    tune <- (Load "clair_de_la_lune.abc")

    ~~~ The theme is its first phrase. ~~~
    theme <- (Slice tune 1 11)

    Dynamic "mf"
    <:> theme

    ~~~ Upside down; then backwards, a minor third higher; then twice as fast, in two octaves. ~~~
    Dynamic "p"
    <:> (Invert theme B)

    Key "Bb"
    <:> (Transpose (Reverse theme) 3)

    Key "G"
    Dynamic "f"
    <:> (Stretch (theme ++ (theme + 7)) 1 2)
:|
