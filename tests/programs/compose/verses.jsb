~~~ sings: 0:up 1:hill 4:all 5:down 6:dale 9:all ~~~
Main |:
    Meter 3 4
    Lyrics "up hill | all"  Lyrics "down dale" 2
    <:> C  Bar "|"  <:> {D E F G}  Bar ":|"
:|
