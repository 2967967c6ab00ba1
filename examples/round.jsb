~~~ Frère Jacques, a round: three voices sing one tune, each two bars after the one before. ~~~

Main |:
    Title "Frère Jacques"
    Composer "Traditional"
    Key "F"
    Tempo 112
    Sing "Soprano" "flute" 0 0
    Sing "Alto" "clarinet" 2 0
    Sing "Bass" "bassoon" 4 (-7)
:|

Sing name instrument bars shift |:
    Voice name
    Instrument instrument
    Dynamic "mf"
    if bars > 0 |: <:> (Hold _ bars 1) :|
    Twice "Frè-re Jac-ques," {F G A F} + shift
    Twice "dor-mez vous?" {A B C5@2} + shift
    Twice "Son-nez les ma-ti-nes!" {C5 D5 C5 B A@4 F@4}@8 + shift
    Twice "Ding, dang, dong." {F C F@2} + shift
:|

Twice words notes |:
    Lyrics words ++ " " ++ words
    <:> notes ++ notes
:|
