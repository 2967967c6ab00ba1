~~~ The first half of the Minuet in G from the notebook for Anna Magdalena Bach.
    The notes, mordents and grace note are the notebook's; the slurs and the tempo are ours. ~~~

Main |:
    Title "Minuet in G"
    Composer "Christian Petzold, BWV Anh. 114"
    Key "G"
    Meter 3 4
    Tempo 126 "Allegretto"

    Voice "right"  Brace "Piano"
    Opening
    <:> F   Slur {G A B G}@8    <:> {(Mark B "grace") A@2.}
    Opening
    <:> A   Slur {B A G F}@8    <:> G@2.
    Bar ":|"

    Voice "left"  Brace "Piano"
    <:> {{G3 B3 D}@2 A3}        <:> {B3 C B3 A3 G3}@2.
    <:> {D B3 G3}               <:> D   Slur {D3 C B3 A3}@8
    <:> {B3@2 A3  G3 B3 G3}     <:> {C@2. B3}   Slur {C B3 A3 G3}@8
    <:> {A3@2 F3  G3@2 B3}      <:> {C D D3  G3@2 G2}
:|

~~~ The six bars that both phrases start with. ~~~
Opening |:
    mordent <- (Mark C5 "mordent")
    <:> D5  Slur {G A B C5}@8            <:> {D5 G G}
    <:> E5  Slur {mordent D5 E5 F5}@8    <:> {G5 G G}
    <:> mordent  Slur {D5 C5 B A}@8      <:> B  Slur {C5 B A G}@8
:|

Slur notes |: <:> (Mark notes "slur") :|
