Main |:
    <!> (Transpose {C E _} 3) (Transpose C@8 (-13)) (Transpose F## 6)  ~~~ prints: [Eb4, Gn4, _] Bn2@8 B##4 ~~~
    <!> (Invert {C D@8 {E G}} E) (Reverse {1 {2 3}})  ~~~ prints: [27, F4@8, [25, 23]] [[2, 3], 1] ~~~
    Key "G"
    <!> (Transpose F 1) (Random 4 4)  ~~~ prints: Gn4 4 ~~~
:|
