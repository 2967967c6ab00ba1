~~~ plays: 0:48:1 0:60:1 1:62:1 2:48:1 2:60:1 3:62:1 4:48:1 4:60:1 5:64:1 ~~~
Main |:
    Meter 1 4
    Bar "|:" <:> C Bar "[1,2" <:> D Bar ":|" Bar "[3" <:> E Bar "|]"
    Voice "written later, and shorter" <:> C3
:|
