Main |:
    <:> {C D E}
    Voice "bass" <:> C3
    Sync
    <:> G3
    Voice 1 <:> F
    Voice 3 <:> A5
:|
~~~ plays: 0:48:1 0:60:1 1:62:1 2:64:1 3:55:1 3:65:1 3:81:1 ~~~
