"""The programs that stay at the terminal: the REPL, the .score editor, watch and karaoke."""
