~~~ The opening of Bach's prelude in C, BWV 846. Every bar breaks a chord of five notes in the same way,
    so the piece is a list of chords and one procedure. ~~~

Main |:
    Title "Prelude in C major"
    Composer "J. S. Bach, BWV 846"
    Tempo 72
    chords <- {
        {C E G C5 E5}     {C D A D5 F5}      {B3 D G D5 F5}     {C E G C5 E5}
        {C E A E5 A5}     {C D F# A D5}      {B3 D G D5 G5}     {B3 C E G C5}
        {A3 C E G C5}     {D3 A3 D F# C5}    {G3 B3 D G B}      {G3 Bb3 E G C#5}
        {F3 A3 D A D5}    {F3 Ab3 D F B}     {E3 G3 C G C5}     {E3 F3 A3 C F}
        {D3 F3 A3 C F}    {G2 D3 G3 B3 F}
    }
    Voice "Right"
    Brace "Piano"
    Dynamic "p"
    Voice "Left"
    Brace "Piano"
    Dynamic "p"
    for chord in chords |:
        Break chord
        Break chord
    :|
    Voice "Right" <:> {{G3 C E}}@1
    Voice "Left"  <:> {{C3 E3}}@1
:|

Break chord |:
    top <- (Slice chord 3 5)
    Voice "Right"
    <:> _@8
    <:> (Repeat top 2)@16
    Voice "Left"
    <:> chord[1]@16
    <:> (Hold chord[2] 7 16)
:|
