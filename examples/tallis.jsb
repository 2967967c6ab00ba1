~~~ Two variations and a canon, made with a library. ~~~

Use "techniques.jsb"

Main |:
    Title "Variations on Tallis's canon"
    Key "G"
    Tempo 104
    tune <- {G G F G  G A A B  G C5 C5 B  B A A G  D5 C5 A B  B A A G  D E F G  B A A G}
    Voice "Violin"  Instrument "violin"
    Voice "Cello"   Instrument "cello"

    Section "Theme" "p"
    Both tune (Drone {G2 D3} tune)

    Section "Divisions" "mf"
    Both (Divided tune) (Mark tune - 12 "staccato")

    Section "Canon" "f"
    Canon {"Violin" "Cello"} tune 4 (-7)
    Voice "Violin"
    TempoTo 72 4
    <:> {D E F (Mark G "fermata")}
:|

Section name dynamic |:
    Sync
    Voice "Cello"   Dynamic dynamic
    Voice "Violin"  Dynamic dynamic  Words name
:|

Both high low |:
    Voice "Violin"  <:> high
    Voice "Cello"   <:> low
    Bar "||"
:|
