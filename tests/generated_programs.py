"""Random programs that always parse and always end. Most of each is well typed, so that it runs far before it fails."""

import re
from random import Random

_PROCEDURES = 3

# A word in capitals stands for one of its own alternatives.
_GRAMMAR = {
    "INT": "a; b; unset; 0; 1; 2; 7; E; #l; #m; (INT + INT); (INT - INT); INT * INT; (INT / POSITIVE); INT % POSITIVE;"
    " (- INT); (! INT); ((INT) ^ 2); (INT COMPARE INT); (INT && INT); (INT || INT); l[1]; m[#m]; (LIST)[1]; #(LIST);"
    ' (#"text"); (NOTE COMPARE NOTE); (LIST = LIST); (Random 1 6); (CALL); (Apply &Half INT)',
    "POSITIVE": "1; 3; 12; G; 99999999999999999999",
    "COMPARE": "<; >; <=; >=; =; ==; /=; !=",
    "NOTE": "C; G5; F#4; Bb3; (C + (INT) % 7); (NOTE + 1); (NOTE)@8; (NOTE)@4.",
    "LIST": "l; m; {1 2 3}; {C..G}; {INT, INT}; [INT, 1..3]; (LIST ++ LIST); (LIST + 1); (Reverse LIST);"
    " (Map &Half LIST); table[1]",
    "ANY": '"text"; _; &Half; 0; (-1); {}; table; INT; NOTE; LIST; (Missing); (Half); (Silent); 2 ^ 999999 * 4',
    "STATEMENT": "<!> a b l m table; <:> C; <?> b; Tempo 90; a <- INT; b <- INT; l <- LIST; m <- LIST; l << INT;"
    " m << INT; table << LIST; table[1] << INT; l[1] <- INT; table[#table][1] <- INT; l << 5 8< l[1];"
    " table[1] << 5 8< table[1][2]; <!> (INT) (LIST) (NOTE); <:> NOTE; <:> {NOTE, _, {NOTE, NOTE}}; CALL;"
    " if INT BLOCK; if INT BLOCK else BLOCK; if INT BLOCK else if INT BLOCK else BLOCK; for b in LIST BLOCK;"
    " COUNTED; if INT |: <^> INT :|",
    "BLOCK": "|: :|; |: STATEMENT :|; |: STATEMENT STATEMENT :|; |: STATEMENT STATEMENT STATEMENT :|",
}
_RULES = {word: [each.strip() for each in alternatives.split(";")] for word, alternatives in _GRAMMAR.items()}
_WORD = re.compile("[A-Z]{3,}")
_SLIPS = "a <- ANY; l <- ANY; 8< l[ANY]; 8< a[1]; a << 1; l[ANY] <- 1; <:> ANY; <!> m[ANY] #a; <^>".split("; ")


def generated_program(seed):
    return _Writer(seed).program()


class _Writer:
    def __init__(self, seed):
        self.dice = Random(seed)
        self.slip_chance = self.dice.choice([0, 0.03, 0.1])
        self.number = 0  # of the procedure being written, which calls only later ones

    def program(self):
        text = "Main |: l <- {1 2} <!> (P1 3 l) l :|\nHalf n |: <^> n / 2 :|\nSilent |: :|\n"
        for self.number in range(1, _PROCEDURES + 1):
            statements = "".join(f"    {self.expanded('STATEMENT', 4)}\n" for _ in range(self.dice.randint(2, 7)))
            text += f"P{self.number} a l |:\n    m <- {{4 5 6}} table <- {{l m}}\n{statements}    <^> a\n:|\n"
        return text

    def expanded(self, word, depth):
        template = self._template(word, depth)
        return _WORD.sub(lambda inner: self.expanded(inner[0], depth - 1), template)

    def _template(self, word, depth):
        if word == "CALL":
            is_last = self.number == _PROCEDURES
            return "Half INT" if is_last else f"P{self.dice.randint(self.number + 1, _PROCEDURES)} (INT) (LIST)"
        if word == "COUNTED":
            return f"i{depth} <- 0 while i{depth} < 3 |: i{depth} <- i{depth} + 1 STATEMENT STATEMENT :|"
        if word in ("INT", "LIST", "NOTE", "POSITIVE", "STATEMENT") and self.dice.random() < self.slip_chance:
            return self.dice.choice(_SLIPS) if word == "STATEMENT" else "(ANY)"
        return self.dice.choice([each for each in _RULES[word] if depth > 0 or not _WORD.search(each)])
