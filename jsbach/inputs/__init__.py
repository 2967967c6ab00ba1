"""What all readers share: decoded text with its places, the options of a run, and the ANTLR parser."""
