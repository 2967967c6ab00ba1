Main |:
    l <- {1}
    <!> F# Bbb3 E♭5 Fn C@8 _@4. _ (Hold C 11 8)  ~~~ prints: F#4 Bbb3 Eb5 Fn4 C4@8 _@4. _ (Hold C4 11 8) ~~~
    <!> F#@8 + 7 1 + Bb G#4 - C#4 F# % 7 _ + 1  ~~~ prints: F#5@8 Cb5 4 5 _ ~~~
    <!> C@8 = C C# > C Cb < C C#4 = Db4 _ = _@8 _ = C {C} = _  ~~~ prints: 1 1 1 0 1 0 0 ~~~
    <!> {C# l} {C#l} {C D@2}@8  ~~~ prints: [C#4, [1]] [23, 1] [C4@8, D4@2] ~~~
:|
