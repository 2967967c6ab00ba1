### All 52 white keys of the piano. Notes are integers, so a loop can count through them. ###

Main |:
    key <- A0
    while key <= C8 |:
        (:) key
        key <- key + 1
    :|
:|
