"""The table of habits: each row has a sample here, and none fits a correct program."""

import io
import re

import pytest
from support import EXAMPLES, run_program

from jsbach.errors import JSBachError, ignore
from jsbach.inputs.source import Source
from jsbach.language.advice import phrasebook
from jsbach.language.advice.habits import HABITS
from jsbach.language.advice.scopes import scopes_of
from jsbach.language.tokens import tokenize

# What is typed, and what its fix makes of it.
CERTAIN = r"""
&lt;:&gt; C → <:> C ¦ x &lt;- 1 → x <- 1 ¦ <!> x &gt; 1 → <!> x > 1 ¦ <!> &quot;a" → <!> "a"
<!> x &amp;& 1 → <!> x && 1
<:> {С D} → <:> {C D} ¦ x ← 1 → x <- 1 ¦ <!> x ≤ 1 → <!> x <= 1
/* a */ → ~~~ a ~~~ ¦ // Play it → ~~~ Play it ~~~ ¦ <!> x # show it → <!> x ~~~ show it ~~~ ¦ # 2 bars → ~~~ 2 bars ~~~
<:> {C D} % intro → <:> {C D} ~~~ intro ~~~ ¦ x <- 1 % just one → x <- 1 ~~~ just one ~~~
If x > 1 |: :| → if x > 1 |: :| ¦ if x |: :| elif n |: :| → if x |: :| else if n |: :|
return x + 1 → <^> x + 1 ¦ exit → <^> ¦ call Show 1 2 → Show 1 2
print("a, b", -x) → <!> "a, b" (-x) ¦ console.log(x) → <!> x ¦ echo x, n → <!> x n ¦ < ! > x → <!> x
<!> 'hi' → <!> "hi" ¦ readln(x) → <?> x ¦ <?> x, n → <?> x <?> n ¦ Play {C D} → <:> {C D}
Tempo = 90 <:> C → Tempo 90 <:> C ¦ let n = 5 → n <- 5 ¦ l[1] = 5 → l[1] <- 5 ¦ x := 5 → x <- 5 ¦ 5 -> x → x <- 5
x += n → x <- x + n ¦ x -= n - 1 → x <- x - (n - 1) ¦ x *= 2 → x <- x * 2 ¦ x %= 2 → x <- x % 2 ¦ x /= 2 → x <- x / 2
x++ → x <- x + 1 ¦ l[1]-- → l[1] <- l[1] - 1 ¦ x <- True → x <- 1 ¦ x <- false → x <- 0
if x <> 1 |: :| → if x /= 1 |: :| ¦ <!> x === 1 → <!> x = 1 ¦ <!> x =< 1 → <!> x <= 1 ¦ <!> x => 1 → <!> x >= 1
if not x > 1 |: :| → if !(x > 1) |: :| ¦ if x AND n |: :| → if x && n |: :| ¦ <!> x or n → <!> x || n
if x |: pass :| → if x |:  :| ¦ if x then |: :| → if x |: :|
for n in range(5) |: :| → for n in {0..4} |: :| ¦ for n in range(1, x + 1) |: :| → for n in {1..x} |: :|
for n in 1..x |: :| → for n in {1..x} |: :|
<!> x mod 2 → <!> x % 2 ¦ <!> x // n → <!> x / n ¦ <!> x ** 2 → <!> x ^ 2 ¦ <!> pow(x + 1, 2) → <!> (x + 1) ^ 2
x <- random.randint(1, 1) → x <- (Random 1 1) ¦ x <- choice(l) → x <- (Choose l)
<!> 2x → <!> 2 * x ¦ x <- 2(n + 1) → x <- 2 * (n + 1)
x <- len(l) → x <- #l ¦ <!> l.size() → <!> #l ¦ l.push(4) → l << 4 ¦ append l 4 → l << 4 ¦ del l[1] → 8< l[1]
<!> sorted(l) → <!> (Sort l) ¦ l <- reversed(l) → l <- (Reverse l) ¦ <!> l[-1] → <!> l[#l]
<!> l[1..2] → <!> (Slice l 1 2) ¦ l <- {l} <!> l[1, 2] → l <- {l} <!> l[1][2]
Title My Song → Title "My Song" ¦ <:> (Chord Am) → <:> (Chord "Am") ¦ <:> (Scale C major) → <:> (Scale C "major")
Meter 3/4 → Meter 3 4 ¦ Show(1, -2) → Show 1 (-2) ¦ double(1) → Double 1 ¦ x <- Double(x) → x <- (Double x)
show 1 2 → Show 1 2 ¦ Shwo 1 2 → Show 1 2 ¦ <:> L → <:> l ¦ x <- 1; → x <- 1
<:> {C4# D} → <:> {C#4 D} ¦ <:> B4b → <:> Bb4 ¦ <:> {CDE} → <:> {C D E} ¦ <:> C16 → <:> C@16
<:> {C@4.. G} → <:> {(Hold C 7 16) G} ¦ <:> C@1/8 → <:> C@8 ¦ <:> C@3/8 → <:> (Hold C 3 8)
<:> {c fis bes do@8 H} → <:> {C F# Bb C@8 B} ¦ <:> {^F} → <:> {F#} ¦ <:> {C =F} → <:> {C Fn} ¦ <:> {_B} → <:> {Bb}
if x |: :| otherwise |: :| → if x |: :| else |: :| ¦ <!>(x, n) → <!> x n ¦ l += [4] → l <- l ++ {4} ¦ <!> x² → <!> x^2
l <- {1, 2,} → l <- {1, 2} ¦ <:> (Chord Am 3) → <:> (Chord "Am" 3) ¦ <:> C sharp → <:> C# ¦ <:> {B flat} → <:> {Bb}
<:> C, D, E → <:> {C D E} ¦ l <- C D → l <- {C D} ¦ :| Go(a, b) |: <!> a b → :| Go a b |: <!> a b
"""

# What is typed, and words of its hint.
EXPLAINED = r"""
x <- &nbsp; → HTML ¦ :| import random → no import ¦ ~~~ a ¶ <:> C ¶ ~~~ the second → each comment needs two
/* open → ~~~ ¦ :| def play(a, b): → Play a b |: ¦ :| public class Song { → Main |: ¦ :| Go a, b |: → not commas
<;> C → <:> plays ¦ <!> "say \"hi\"" → no escapes ¦ cout << x → <!> ¦ <!> f"{x}" → side by side
x <- int(input()) → <?> x ¦ scanf("%d", &x) → <?> ¦ int n <- 1 → no type ¦ global x → argument
x, n = n, x → one variable ¦ Tune <- {C} → tune <- ¦ x <- None → no empty value ¦ if x in l |: :| → `for` loop
<!> x xor n → /= ¦ x <- n ? 1 : 0 → else ¦ continue → <^> ¦ switch x |: :| → else if
for n in range(len(l)) |: :| → {1..#l} ¦ <!> {1...5} → two dots ¦ for (n = 0; n < 3; n++) |: :| → {1..5}
repeat 3 |: :| → {1..3} ¦ do |: :| → while ¦ if x then ¶ endif → |: to :| ¦ x <- rand() → (Random a b)
<!> str(x) → (Text x) ¦ x <- abs(x) → no such function ¦ l.pop() → 8< l[#l] ¦ <!> l[1:2] → Slice ¦ <!> l(1) → l[1]
l.sort() → l <- (Sort l) ¦ l.clear() → no methods ¦ <:> (Hold C 3/8) → 3 8 ¦ BPM 90 → Tempo ¦ \time 3/4 → Meter 3 4
Volume 5 → Dynamic ¦ Rest 2 → _@2 ¦ \clef bass → built-in ¦ <:> {F#m} → (Chord "F#m") ¦ <:> C@0.5 → C@4.
<:> {C:8} → C@8 ¦ <:> {C. D} → C@4. ¦ <:> {C z2} → _@8 ¦ <:> {c' d'} → C5 ¦ <:> {C~ C} → C@2 ¦ <:> {C>D} → C@8. D@16
<:> <C E G> → {{C E G}} ¦ l <- (1, 2) → braces ¦ <:> {|: C :|} → Bar "|:" ¦ <:> {C | D} → Meter ¦ <:> l l → ++
Use "a.jsb" → at the top ¦ <?> l[1] → a variable ¦ my-tune <- 1 → small letter ¦ <!> l[x++] → x <- x + 1
l <- list() → {} ¦ <:> (Chord C E G) → {{C E G}} ¦ K:G → Key "G" ¦ <:> (reverse l) → Reverse
<!> (Map Double l) → &Double ¦ if x & n |: :| → && ¦ if x | n |: :| → ||
"""


def samples(table):
    return [tuple(sample.split(" → ")) for sample in re.split(" ¦ |\n", table.strip())]


def program(line):
    body = line.replace(" ¶ ", "\n ")
    return f"Double n |: <!> n <^> 2 * n :| Show a b |: :|\nMain |: x <- 3 n <- 2 l <- {{1 2}}\n {body}\n:|"


def complaints(text):
    told = []
    try:
        run_program(text, notify=told.append, seed=1, stdin=io.StringIO("1 2"))
    except JSBachError as error:
        told.append(error)
    return [message for message in told if "reaches no note" not in str(message)]


@pytest.mark.parametrize(("typed", "meant"), samples(CERTAIN))
def test_a_fix_makes_a_correct_program(typed, meant):
    place, length, text = complaints(program(typed))[0].fix
    line = place.line_text
    assert (line[: place.column - 1] + text + line[place.column - 1 + length :]).strip() == meant
    assert complaints(program(f"{meant} <:> C")) == []


@pytest.mark.parametrize(("typed", "words"), samples(EXPLAINED))
def test_a_hint_tells_the_cure(typed, words):
    first = complaints(program(typed))[0]
    assert words in first.hint
    assert first.fix is None


def test_every_row_has_a_sample(monkeypatch):
    used, cure = set(), phrasebook.Phrasebook._cure
    monkeypatch.setattr(
        phrasebook.Phrasebook,
        "_cure",
        lambda book, habit, *rest, **more: used.add(habit) or cure(book, habit, *rest, **more),
    )
    for typed, _ in samples(CERTAIN) + samples(EXPLAINED):
        complaints(program(typed))
    assert [habit.phrases for habit in HABITS if habit not in used] == []


@pytest.mark.parametrize("habit", HABITS, ids=lambda habit: habit.phrases[:20])
def test_each_phrase_fills_every_blank_of_its_row(habit):
    wanted = set(re.findall(r"\$\{?(\w+)", habit.rule + (habit.cure or "")))
    for phrase in habit.phrases.split("  "):
        assert wanted <= phrasebook._compiled(phrase).groupindex.keys(), phrase


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.jsb")), ids=lambda path: path.stem)
def test_no_phrase_fits_a_correct_program(path):
    """If one did, any error there would get its hint."""
    text = path.read_text(encoding="utf-8")
    tokens = tokenize(Source(path.name, text), ignore)
    book = phrasebook.Phrasebook(
        tokens, scopes_of(tokens), re.findall(r"\b[A-Z][a-z]{2,}\w*", text) if "Use" in text else ()
    )
    assert [cure.phrase for at in range(len(tokens) - 1) if (cure := book.cure_at(at))] == []
