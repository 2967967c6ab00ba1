Main |:
    Key "Gm"
    <:> {B E5 Bn}
    Voice 2
    <:> B3
    Key "D mixolydian"
    <:> {F3 C3}
:|
~~~ plays: 0:58:1 0:70:1 1:54:1 1:75:1 2:48:1 2:71:1 ~~~
