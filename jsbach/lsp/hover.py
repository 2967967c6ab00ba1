"""What a name, a note or a sign is."""

import re

from lsprotocol import types as lsp

from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.language.builtins import BUILTINS
from jsbach.language.tokens import place_of
from jsbach.language.values import as_note, note_named
from jsbach.lsp.programs import ProgramFile
from jsbach.lsp.project import Project
from jsbach.music.pitch import Pitch, frequency_of

_SIGNS = {
    P.ARROW: ("x <- value", "Store a value in a variable. A list is copied."),
    P.APPEND: ("list << value", "Add an element at the end of a list."),
    P.CUT: ("8< list[i]", "Cut an element out of a list."),
    P.READ: ("<?> x", "Read an integer into a variable."),
    P.WRITE: ("<!> a b ...", "Print the values on one line."),
    P.PLAY: ("<:> notes", "Play a note, or each note of a list. A list inside the list is a chord."),
    P.RETURN: ("<^> [value]", "Leave the procedure, with or without a value."),
    P.AT: ("notes@d", "The notes, each lasting 1/d of a whole note. A dot adds half."),
    P.REST: ("_", "A rest."),
    P.HASH: ("#list", "The number of elements."),
    P.JOIN: ("a ++ b", "A new list, or text, from two."),
    P.USE: ('Use "file.jsb"', "Take in the procedures of another file."),
}


def hover(project: Project, file: ProgramFile, at: int) -> lsp.Hover | None:
    if not (described := _described(project, file, at)):
        return None
    code, words = described
    plain = re.sub(r"[\\`*_\[\]<>#|&~]", r"\\\g<0>", words)  # a comment is not Markdown
    content = lsp.MarkupContent(lsp.MarkupKind.Markdown, f"```jsbach\n{code}\n```\n{plain}".strip())
    return lsp.Hover(content, file.range_of(file.tokens[at]))


def _described(project: Project, file: ProgramFile, at: int) -> tuple[str, str] | None:
    token = file.tokens[at]
    name = token.text
    if token.type == P.PROCEDURE and (found := project.procedures(file).get(name)):
        home, scope = found
        return home.heading_of(scope), home.comment_of(scope)
    if token.type == P.PROCEDURE and name in BUILTINS:
        return BUILTINS[name].usage, BUILTINS[name].help
    if token.type == P.VARIABLE:
        scope = file.scope_of(at)
        if (first := scope.variables.get(name)) is None:
            return name, "This procedure never sets it, so it is 0."
        return (
            name,
            "A parameter." if first in scope.parameters else f"A variable, first set on line {place_of(first).line}.",
        )
    if token.type == P.NOTE and (value := note_named(name)) is not None:
        note = as_note(value)
        pitch = Pitch(note.step or 0, note.alter or 0)
        sound = f"MIDI {pitch.midi}, {frequency_of(pitch.midi):.1f} Hz"
        return str(pitch), f"Note number {pitch.step}: {sound}{', unless the key alters it' * (note.alter is None)}."
    return _SIGNS.get(token.type)
