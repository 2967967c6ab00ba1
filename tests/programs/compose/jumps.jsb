~~~ plays: 0:60:1 1:48:2 1:62:1 2:64:1 3:65:1 4:48:2 4:62:1 5:64:1 6:67:1 ~~~
Main |:
    Voice "short" <:> {_ C3@2}
    Voice "tune"
    <:> C  Bar "segno"  <:> {D E}  Bar "to coda"  <:> F  Bar "d.s. al Coda"  Bar "coda"  <:> G
:|
