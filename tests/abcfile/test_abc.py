"""Reading ABC. The tunes here are written for these tests."""

from fractions import Fraction

import pytest
from support import as_text, cli, heard, midi_notes, pdf_text, pitches, read_abc, sung, write

from jsbach import JSBachError
from jsbach.abcfile import Book
from jsbach.inputs.source import Source
from jsbach.music.events import Clef
from jsbach.music.marks import Annotation, ChordSymbol, Ornament, Span
from jsbach.music.performance import perform


def tune(music, header="", key="C"):
    return read_abc(f"X:1\nT:t\nM:4/4\nL:1/4\n{header}K:{key}\n{music}\n")


def letters(score):
    return "".join("C D EF G A B"[pitch % 12] for pitch in pitches(score))


@pytest.mark.parametrize(
    ("music", "notes"),
    [
        ("C, c' C/ C// C3/ z/ x y C3/2", "0:48:1 1:84:1 2:60:1/2 5/2:60:1/4 11/4:60:3/2 23/4:60:3/2"),
        ("C>D E<<F", "0:60:3/2 3/2:62:1/2 2:64:1/4 9/4:65:7/4"),
        ("(3Cz[EG] A", "0:60:2/3 4/3:64:2/3 4/3:67:2/3 2:69:1"),
        ("(3:2:2C2D E", "0:60:4/3 4/3:62:2/3 2:64:1"),
        ("(5:4:1C5 [M:6/8](5::1C5", "0:60:4 4:60:3"),
        ("[C2E]/ D", "0:60:1 0:64:1/2 1:62:1"),
        ("C-C-C D-E", "0:60:3 3:62:1 4:64:1"),
        ("[CE]-[CE] [C-G][CA]", "0:60:2 0:64:2 2:60:2 2:67:1 3:69:1"),
        ("(C)-C ^F-|F F", "0:60:2 2:66:2 4:65:1"),
        ("C|Z2|[M:3/4]Z|D", "0:60:1 12:62:1"),
        ("cd & E2 & G,|e", "0:55:1 0:64:2 0:72:1 1:74:1 2:76:1"),
        ("|:c & E|d:|", "0:64:1 0:72:1 1:74:1 2:64:1 2:72:1 3:74:1"),
        ('"Am"(uCvD) !open!+fermata+E "^x"HF\\\n G % A', "0:60:1 1:62:1 2:64:1 3:65:1 4:67:1"),
        ("CD|!EF|!G", "0:60:1 1:62:1 2:64:1 3:65:1 4:67:1"),
        ("C\nL:1/8\nD[L:1/2]E", "0:60:1 1:62:1/2 3/2:64:2"),
        ("%%begintext\nbad words\n\nmore\n%%endtext\nY:skipped\n%%unknown 1\nC", "0:60:1"),
    ],
)
def test_notes(music, notes):
    assert as_text(heard(tune(music))) == notes


@pytest.mark.parametrize(
    ("music", "order"),
    [
        ("C|:D:|E", "CDDE"),
        ("C:|D:|", "CCDD"),
        ("C||D:|", "CDD"),
        ("|:C||D:|", "CDCD"),
        ("C::D:|:E:||:F:|", "CCDDEEFF"),
        ("|:C|1D:|2E||F:|", "CDCEFF"),
        ("|:C|[1D:|\n[2E|]", "CDCE"),
        ("|:C| 1 D : | 2 E|]", "CDCE"),
        ("|:C|1D||E:|2F|]", "CDECF"),
        ("|:C|1D:|E", "CDCE"),
        ("C|D|:|", "CD"),
        ("|:C|1D:|2E:|F", "CDCECF"),
        ("|:C|1,3D:|2E:|4F|]", "CDCECDCF"),
        ("|:C|1-3D:|4E|]", "CDCDCDCE"),
        ("|:C|1D:|2E|:F:|", "CDCEFF"),
        ("|:C|1D:|2E::F:|", "CDCEFF"),
        ("C H[|]:|\n|:D[|]:|", "CCDD"),
        ("|:C\nD:|\nE", "CDCDE"),
        ("|:C-|C D:|", "CDCD"),
    ],
)
def test_repeats(music, order):
    assert letters(tune(music)) == order


@pytest.mark.parametrize(("order", "played"), [("A2(BA)2", "GCCDDCDDC"), ("B.A", "GDDC"), ("Piano", "GCDGCD")])
def test_part_order(order, played):
    assert letters(tune("G|\nP:A\nC|\nP:B\nD:|", f"P:{order}\n")) == played


def test_parts_marked_once_order_every_voice():
    score = tune("P:A\nV:1\nc|\nV:2\nC|\nP:B\nV:1\nd|\nV:2\nD|", "P:BA\n")
    assert as_text(heard(score)) == "0:62:1 0:74:1 1:60:1 1:72:1"


@pytest.mark.parametrize(
    ("key", "scale"),
    [
        ("D", "^C D E ^F G A B"),
        ("bb MINOR", "C _D _E F _G _A _B"),
        ("Ador", "C D E ^F G A B"),
        ("F#Mixolydian", "^C ^D E ^F ^G ^A B"),
        ("Bn", "^C ^D E ^F ^G ^A B"),
        ("HP", "^C D E ^F G A B"),
        ("none", "C D E F G A B"),
        ("", "C D E F G A B"),
        ("D ^g =c", "C D E ^F ^G A B"),
        ("Dphr^f", "C D _E ^F G A _B"),
        ("D exp _b", "C D E F G A _B"),
        ("bass", "C D E F G A B"),
        ("G clef=treble-8", "C, D, E, ^F, G, A, B,"),
        ("C octave=1", "c d e f g a b"),
        ("C transpose=2", "D E ^F G A B ^c"),
    ],
)
def test_keys(key, scale):
    assert pitches(tune("CDEFGAB", key=key)) == pitches(tune(scale.replace(" ", "|")))


@pytest.mark.parametrize(
    ("first_line", "expected"),
    [("", [66, 66, 77, 65]), ("%abc-2.1", [66, 66, 78, 65]), ("%%propagate-accidentals not", [66, 65, 77, 65])],
)
def test_how_far_an_accidental_reaches(first_line, expected):
    assert pitches(read_abc(f"{first_line}\nX:1\nK:C\n^FFf|F\n")) == expected


def test_fields_in_the_music_change_only_their_voice():
    score = tune("V:1\nf[K:G][L:1/8]f|\nV:2\nFF|", "V:1\nV:2 octave=-1\n")
    assert as_text(heard(score)) == "0:53:1 0:77:1 1:53:1 1:78:1/2"


@pytest.mark.parametrize(
    ("meter", "length"), [("2/4", "1/4"), ("3/4", "1/2"), ("C|", "1/2"), ("2+3/8", "1/4"), ("none", "1/2")]
)
def test_the_unit_follows_the_meter(meter, length):
    assert as_text(heard(read_abc(f"M:{meter}\nK:C\nC"))) == f"0:60:{length}"


@pytest.mark.parametrize(
    ("field", "quarters"),
    [
        ("Q:1/4=90", 90),
        ("Q:3/8=60", 90),
        ('Q:"Largo 2" 1/2=30', 60),
        ("Q:C=120", 60),
        ("Q:1/4", 120),
        ("Q:1/16=", 120),
        ("Q:1/4=0", 120),
        ("Q:140", 70),
        ("Q:1/4 1/8=40", 60),
        ("", 120),
    ],
)
def test_tempo(field, quarters):
    assert perform(read_abc(f"X:1\n{field}\nL:1/8\nK:C\nC")).tempi == {0: quarters}


def test_a_repeat_goes_back_to_the_tempo_and_dynamic_written_there():
    performance = perform(tune("|:C [Q:1/4=60]!pp!D:|", "Q:1/4=100\n"))
    assert list(performance.tempi.values()) == [100, 60, 100, 60]
    assert [sound.velocity for sound in performance.tracks[0].sounds] == [90, 42, 90, 42]


def test_strict_has_the_classroom_defaults():
    score = read_abc("X:1\nM:2/4\nK:C\nC", strict=True)
    assert (heard(score), perform(score).tempi) == ([(0, 60, Fraction(1, 2))], {0: 50})


def test_midi_directives():
    music = "%%MIDI program 3 19\nV:1\n%%MIDI program 40\nC|\nV:2\n%%MIDI channel 10\nC|\nV:3\n%%MIDI transpose -1\nC|"
    sounds = [track.sounds[0] for track in perform(tune(music)).tracks]
    assert [(s.instrument.program, s.instrument.drums, s.pitch) for s in sounds] == [
        (40, False, 60),
        (0, True, 60),
        (19, False, 59),
    ]


@pytest.mark.parametrize(
    ("music", "words"),
    [
        (
            "CDzE|FGAB|cdef|g\nw:mor-ning light_ * of~the day one | end",
            "0:mor 1:ning 3:light 6:of the 7:day 8:one 12:end",
        ),
        ("CDE{g}F-F\nw:a--b c\\-d e % not sung", "0:a 2:b 3:c-d 4:e"),
        ("CD|\nEF|\nw:low-er", "2:low 3:er"),
        ("CD|\\\nEF|\nw:both lines\n+:at once", "0:both 1:lines 2:at 3:once"),
        ("|:C:|\nw:one\nw:two\n|:D:|\nw:same", "0:one 1:two 2:same 3:same"),
        ("|:C|1D:|2E|]\nw:a b c\nw:d", "0:a 1:b 2:d 3:c"),
        ("CDEF\nw:\\'e \\\"o &eacute; ma\\~nana", "0:é 1:ö 2:é 3:mañana"),
    ],
)
def test_lyrics(music, words):
    assert sung(tune(music)) == words


def test_marks_are_kept_for_the_page():
    first, second, third = tune('"G7"(.C{/e}"_rit."D) WE H|', "U:W=!trill!\n").voices[0].notes
    assert first.marks == (ChordSymbol("G7"), Span.SLUR_START, Ornament.STACCATO)
    assert second.marks == (Annotation("rit.", below=True), Span.SLUR_END)
    assert (second.graces[0].slashed, second.beamed, third.beamed) == (True, True, False)
    assert third.marks == (Ornament.TRILL, Ornament.FERMATA)


def test_voices_take_their_staves_names_and_clefs():
    header = '%%score {(S A) B}\nV:B clef=bass\nV:S name="High one"\nV:A\n'
    soprano, alto, bass = tune("[V:S]c|\n[V:A]E|\n[V:B]C,|", header).voices
    assert (soprano.name, soprano.staff, soprano.brace) == ("High one", alto.staff, bass.brace)
    assert bass.staff != alto.staff
    assert Clef("F", 4) in bass.events


@pytest.mark.parametrize(
    ("text", "order"),
    [
        ("X:1\n\nT:t\n\nK:C\n\nCD|\n\nEF|\n", "CDEF"),
        ("X:1\nK:C\nCD|\n\nK:C\nEF|\n\nA bad face | played at a dance\n\nGA|\n", "CDEF"),
        ("X:1\nK:C\nCD|\n\na bad face\n", "CD"),
        ("X:1\nK:C\nCD|\n\nEF|\n\nX:2\nK:C\nG|\n", "CD"),
        ("Some words first.\n\nT:t\nK:C\nCD", "CD"),
    ],
)
def test_where_a_tune_ends(text, order):
    assert letters(read_abc(text)) == order


def test_the_header_is_printed_with_the_books_defaults():
    book = Book(
        Source("b.abc", "C:Anon\nM:3/4\n\nX:5\nT:Caf\\'e\nT:Again\nV:up\nV:2 nm=Low\nK:D % two sharps\nV:up\nC\nV:2\nD")
    )
    lines = [
        "Index: 5",
        "Title: Café",
        "Composer: Anon",
        "Meter: 3/4",
        "Length: 1/8",
        "Tempo: 1/4=120",
        "Key: D",
        "Voices: up, Low",
    ]
    assert book.read(0).summary.splitlines() == lines


@pytest.mark.parametrize(
    ("text", "place", "message"),
    [
        ("X:1\nK:Q#\nC", "2:3", 'there is no key "Q#"'),
        ("X:1\nT:t\nCD|EF|", "3:1", "no key"),
        ("X:1\nK:C\n", "1:1", "no music"),
        ("X:1\nK:C\nD C0", "3:3", "a length must be above zero"),
        ("X:1\nL:1/0\nK:C\nC", "2:3", "a fraction above zero"),
        ("X:1\nM:0/4\nK:C\nC", "2:3", "must be 1 or more"),
        ("X:1\nK:C\n(3:0CDE", "3:1", "zero length"),
        ("X:1\nK:C\nZ900000", "3:1", "50,000"),
        ("X:1\nP:((A999)999)999\nK:C\nP:A\nC", "2:3", "1,000,000"),
        ("X:1\nP:(A999)999\nK:C\nP:A\nCDEF", "1:1", "1,000,000"),
        pytest.param("X:1\nK:C\n" + "C" * 1_000_001, "1:1", "1,000,000 notes", id="notes"),
        pytest.param("X:1\nK:C\nC|\n" + "% a comment\n" * 400_000, "1:1", "4 MB", id="bytes"),
    ],
)
def test_errors(text, place, message):
    with pytest.raises(JSBachError) as caught:
        read_abc(text)
    assert str(caught.value.place) == f"tune.abc:{place}"
    assert message in caught.value.message


@pytest.mark.parametrize("line", ["Q:1/4=0", "%%MIDI program 128", "M:free", "K:C loudly", "V:1 CDE|"])
def test_a_field_that_makes_no_sense_warns_and_the_tune_goes_on(line):
    warnings = []
    assert letters(read_abc(f"X:1\nK:C\nG\n{line}\nA\n", notify=warnings.append)) == "GA"
    assert [warning.split(":")[:2] for warning in warnings] == [["tune.abc", "4"]]


def test_a_stray_character_warns_or_under_strict_fails():
    text, warnings = "X:1\nK:C\nC ? [D|E\n", []
    assert letters(read_abc(text, notify=warnings.append)) == "CDE"
    assert [warning.split(": ")[0] for warning in warnings] == ["tune.abc:3:3", "tune.abc:3:5"]
    with pytest.raises(JSBachError, match=r"tune.abc:3:3: error: the character \?"):
        read_abc(text, strict=True)


BOOK = "My book\n\nX:4\nT:One\nL:1/4\nK:C\nC|\n\nX:7\nT:Bad\nK:Q\nC0|\n\n"
BOOK += "X:9\nT:Three\nM:2/4\nL:1/4\nK:C\nD|EF|GAB|c2|d|]\n"


def test_one_tune_of_a_book():
    first, third = cli(write("book.abc", BOOK), "-f", "none"), cli("book.abc", "--tune", "9", "-f", "none")
    assert (first.returncode, third.returncode) == (0, 0)
    assert "Title: One" in first.stdout
    assert "holds 3 tunes" in first.stderr
    assert ("Title: Three" in third.stdout, third.stderr) == (True, "")
    assert "4, 7 and 9" in cli("book.abc", "--tune", "5").stderr


def test_all_tunes_are_written_but_the_bad_one(tmp_path):
    done = cli(write("book.abc", BOOK), "--tune", "all", "-f", "midi,pdf,mp3", "-o", "out/")
    assert done.returncode == 1
    assert "book.abc:11:3: error" in done.stderr
    names = sorted(path.name for path in (tmp_path / "work/out").iterdir())
    assert names == [f"book-{number}.{kind}" for number in (1, 3) for kind in ("midi", "mp3", "pdf")]
    assert as_text(midi_notes("out/book-1.midi")) == "0:60:1"
    assert "Three" in pdf_text("out/book-3.pdf")


def test_check_reports_every_problem_of_a_book():
    done = cli(write("book.abc", BOOK), "--check")
    reports = [line for line in done.stderr.splitlines() if line.startswith("book.abc:")]
    assert (done.returncode, done.stdout) == (1, "")
    assert [line for line in reports if "warning" in line] == [
        "book.abc:19:9: warning: the bar that ends here lasts 3/4, but the meter is 2/4"
    ]
    assert {"book.abc:11:3", "book.abc:12:1"} <= {line.split(": ")[0] for line in reports}
