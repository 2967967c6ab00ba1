Main |: :|
~~~ error: this comment is never closed ~~~ ### and so on
