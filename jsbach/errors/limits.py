"""How much JSBach takes on. Past a limit it refuses at once, rather than run out of time or memory."""

MEGABYTE = 1024 * 1024

PIECE_BYTES = 4 * MEGABYTE  # one program, or one ABC tune
BOOK_BYTES = 64 * MEGABYTE  # an ABC book, or a .score file

NESTING = 200
CALL_DEPTH = 100_000
INTEGER_BITS = 1_000_000
ELEMENTS = 10_000_000

NOTES = 1_000_000
VOICES = 1_000
ENGRAVED_NOTES = 50_000
EMPTY_BARS = 100_000  # that a note is held through, or a voice waits
SOUND_HOURS = 3

LENGTH_RATIO = 1_000_000  # a note lasts from 1/n of a whole note to n whole notes
SLOWEST_TEMPO = 4  # in quarter notes a minute: a MIDI file holds nothing slower
FASTEST_TEMPO = 10_000
