~~~ A song with an upbeat, two verses, chord symbols and a fermata. Try: jsbach amazing_grace.jsb --chords ~~~

Main |:
    Title "Amazing Grace"
    Composer "Traditional; words by John Newton"
    Key "G"
    Meter 3 4
    Tempo 84
    Instrument "voice"

    Lyrics "A-maz-ing_ grace, how sweet the sound that saved a_ wretch like me!"
    Lyrics "I once_ was_ lost, but now_ am_ found, was blind, but_ now I see."
    Lyrics "'Twas grace that_ taught my heart to fear, and grace my_ fears re-lieved;" 2
    Lyrics "how pre_-cious_ did that grace_ ap_-pear the hour I_ first be-lieved." 2

    <:> D  Bar "|"
    rise <- {G@2} ++ (Slur {B G}@8)
    Over "G" rise   Over "G7" {B@2 A}   Over "C" {G@2 E}   Over "G" {D@2 D}
    Over "Em" rise  Over "A7" {B@2 A}   Over "D" {(Mark D5@2 "fermata") B}
    Over "G" (Slur {D5@4. B@8}) ++ (Slur {D5 B}@8)   Over "G7" {G@2 D}
    Over "C" (Slur {E@4. G@8}) ++ (Slur {G E}@8)     Over "G" {D@2 D}
    Over "Em" rise  Over "D7" {B@2 A}   Over "G" G@2
    Bar ":|"
:|

Over chord notes |:
    Symbol chord
    <:> notes
:|

Slur notes |: <^> (Mark notes "slur") :|
