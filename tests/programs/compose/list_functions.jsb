Main |:
    l <- {3 {1} 2}
    <!> (Slice l 2 3) (Slice l 4 3) (Repeat l 2) (Repeat {} 10^30)  ~~~ prints: [[1], 2] [] [3, [1], 2, 3, [1], 2] [] ~~~
    <!> (Rotate l 4) (Rotate l (-1)) (Rotate {} 1)  ~~~ prints: [[1], 2, 3] [2, 3, [1]] [] ~~~
    <!> (Sort {E Eb@8 C}) (Sort {"b" "A" "C"})  ~~~ prints: [23, Eb4@8, 25] ["A", "b", "C"] ~~~
    <!> (Sort (Shuffle {1..50})) = {1..50}  (Shuffle {1..50}) = {1..50}  (Choose {7})  ~~~ prints: 1 0 7 ~~~
    <!> (Text l) ++ (Text "!") ++ (Text F#)  ~~~ prints: [3, [1], 2]!F#4 ~~~
    Change (Repeat l 1)  Change (Slice l 1 3)  Change {0} ++ {(Choose {l[2]})}
    <!> l  ~~~ prints: [3, [1], 2] ~~~
    Duration 8
    <!> (Length {C {D@2 F} _@4. {}} 4) (Rhythm {C {D F} _} {_@4. 8})  ~~~ prints: 4 [C4@4., [D4@8, F4@8], _@4.] ~~~
:|

Change list |: list[2] << 9 :|
