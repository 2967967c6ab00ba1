~~~ A duet with a ritardando and a da capo. The clarinet is typed as it sounds, and printed a tone higher.
    For a page for each player: jsbach duet.jsb -f parts ~~~

Main |:
    Title "Evening duet"
    Key "F"
    Meter 3 4
    Tempo 96 "Andante"

    Voice "Flute"  Instrument "flute"
    Dynamic "mp"  Words "dolce"
    Slur {C5 F5 A5  G5@4. F5@8 E5}   Slur {F5 D5 B5  A5@2 G5}
    Slur {C5 F5 A5  B5@4. A5@8 G5}   Slur {A5@8 F5@8 G5 E5  F5@2.}
    Bar "fine"
    sigh <- {A5@4. G5@8 F5@8 E5@8  F5 D5}
    Dynamic "p"
    Slur sigh  <:> _   Slur (Mark sigh + 1 "crescendo")  <:> _
    Dynamic "f"
    Slur {C6 A5 F5  D6 B5 G5}
    TempoTo 66 6
    Slur (Mark {A5 G5 F5  (Mark G5@2. "fermata")} "diminuendo")
    Bar "D.C. al fine"

    Voice "Clarinet in B♭"  Instrument "clarinet"  Written "Bb"
    Dynamic "p"
    Broken {F3 C F A F C   E3 C E G E C   B3 D F D G D   F3 C F C E C}
    Broken {F3 C F A F C   G3 D G D B3 D}
    Slur {C B3 G3  A3@2.}
    Slur {C#@2 A3  D F@8 E@8 D@8 C@8}   Slur (Mark {B3@2 D  E G@8 F@8 E@8 D@8} "crescendo")
    Dynamic "mf"
    Broken {A3 C F A F C   B3 D G B G D}
    Slur (Mark {C B3 Bn3  (Mark C@2. "fermata")} "diminuendo")
:|

Slur notes |: <:> (Mark notes "slur") :|

~~~ Eighths, with a slur over each bar. ~~~
Broken notes |:
    for bar in {1..#notes / 6} |: Slur (Slice notes 6 * bar - 5  6 * bar)@8 :|
:|
