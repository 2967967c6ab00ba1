"""A variable that is read and never set, or set under a misspelt name."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from jsbach.errors import listed, shortened
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.parsing import Token
from jsbach.language.advice.findings import Finding, Page
from jsbach.language.advice.scopes import Scope
from jsbach.language.builtins import BUILTINS, Builtin
from jsbach.language.tokens import fix_of

_MOST_NAMED = 8
_LONGEST_COMPARED = 40


def never_set(page: Page, scope: Scope) -> Iterator[Finding]:
    unset = (token for token in scope.reads if token.text not in scope.variables)
    for _, line in groupby(unset, key=lambda token: token.line):
        yield _explained(page, scope, list(line))


def _explained(page: Page, scope: Scope, unset: list[Token]) -> Finding:
    first, names = unset[0], list(dict.fromkeys(token.text for token in unset))[:_MOST_NAMED]
    name, before, after = shortened(first.text), page.beside(first, -1), page.beside(first, 1)
    verbs = "is never set, so it is" if len(names) == 1 else "are never set, so they are"
    message = f"{listed(map(shortened, names))} {verbs} 0"
    as_list = before.type in (P.HASH, P.CUT, P.IN) or after.type in (P.INDEX, P.APPEND)
    owners = [other for other in page.scopes if other.name and all(word in other.variables for word in names)]
    # A parameter elsewhere is a weaker clue than a habit: `<:> c` beside `Show c`.
    is_set_elsewhere = any(other.variables[first.text] not in other.parameters for other in owners)
    if not is_set_elsewhere and (finding := page.habit(first, message, fails=as_list)):
        return finding
    meant, fix = Spellings(scope.variables).near(first.text), None
    if meant and not is_set_elsewhere:
        hint, fix = f"did you mean {meant}?", fix_of(first, meant)
    elif owners and (owner := owners[0].name) and after.type != P.APPEND:
        hint = f"the {name} of {owner.text} is that procedure's own: pass it as an argument, or return it with <^>"
    elif as_list:
        hint = f"a list must be made first: start with {name} <- {{}}"
    elif before.type == P.WRITE and after.type not in (P.PLUS, P.MINUS, P.STAR, P.SLASH):
        hint = f'set it first with {name} <- ..., or put a text in quotes: "{shortened(" ".join(names))}"'
    else:
        hint = f"set it first with {name} <- ..."
    return Finding(first, message, hint, fix, as_list)


def never_read(page: Page, scope: Scope) -> Iterator[Finding]:
    """Correct programs have spare variables too, so this takes a likeness to another name."""
    read = {token.text for token in scope.reads}
    spare = [token for token in scope.sets if token.text not in read and page.beside(token, 1).type == P.ARROW]
    in_use = Spellings(read & scope.variables.keys() if spare else ())
    for token in spare:
        message, setting = f"{shortened(token.text)} is set, but never read", BUILTINS.get(token.text.capitalize())
        if meant := in_use.near(token.text, sure=True):
            yield Finding(token, message, f"did you mean {meant}?", fix_of(token, meant))
        elif setting and _would_take(page, setting, page.beside(token, 2)):
            yield Finding(token, message, f"only the built-in changes the music: {setting.usage}")


def _would_take(page: Page, setting: Builtin, value: Token) -> bool:
    """`tempo <- 120`, in a program that plays, and never calls Tempo."""
    wanted = P.TEXT if setting.kinds and setting.kinds[0].quoted else P.NUMBER
    is_in_vain = not page.program.strict and {"<:>", "(:)"} & page.vocabulary and setting.name not in page.vocabulary
    return not setting.gives_value and value.type == wanted and bool(is_in_vain)


class Spellings:
    """Finds a name that is one slip away, in a time that does not grow with the number of names."""

    def __init__(self, names: Iterable[str]) -> None:
        self._by_key = {key: name for name in sorted(names) for key in _keys(name)}

    def near(self, word: str, sure: bool = False) -> str | None:
        names = (self._by_key[key] for key in _keys(word) if key in self._by_key)
        return next((name for name in names if not (sure and _may_be_siblings(word, name))), None)


def _keys(name: str) -> list[str]:
    """Two names share a key if a letter is dropped, added, changed or moved."""
    whole = name.lower().replace("_", "")
    if not 3 <= len(whole) <= _LONGEST_COMPARED:
        return [whole]
    return [whole, *(whole[:at] + whole[at + 1 :] for at in range(len(whole)))]


def _may_be_siblings(one: str, other: str) -> bool:
    """As `part1` and `part2` are, `handL` and `handR`, `note` and `notes`, or `left` and `lift`."""
    shorter, longer = sorted((one, other), key=len)
    if len(shorter) < 4:
        return True
    if one.lower().replace("_", "") == other.lower().replace("_", ""):
        return False
    at = next((at for at, letter in enumerate(shorter) if letter != longer[at]), len(shorter))
    if not (longer[at - 1 : at + 2] + shorter[at : at + 1]).isalpha() or not longer[at].islower() or at == 0:
        return True
    if at == len(longer) - 1:
        return len(shorter) == len(longer) or longer[-1] != longer[-2]
    return len(longer) < 5 and sorted(one) != sorted(other)
