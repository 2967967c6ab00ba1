"""The server as an editor meets it: a process of its own, driven by a real client."""

import asyncio
import re
from itertools import count

import pytest
import pytest_lsp
from lsprotocol import types as lsp
from pygls.exceptions import JsonRpcException
from pytest_lsp import ClientServerConfig, LanguageClient, client_capabilities
from support import COMMAND

pytestmark = pytest.mark.asyncio(loop_scope="module")

CURSOR = "‸"
LIBRARY = "~~~ Plays it *two* times. ~~~\nTwice tune |: <:> tune <:> tune :|\nMain |: Twice C :|\n"


@pytest_lsp.fixture(config=ClientServerConfig(server_command=[*COMMAND, "--lsp"]), scope="module", loop_scope="module")
async def client(lsp_client: LanguageClient):
    await lsp_client.initialize_session(lsp.InitializeParams(capabilities=client_capabilities("visual-studio-code")))
    yield
    await lsp_client.shutdown_session()


class Editor:
    def __init__(self, client, folder):
        self.client, self.folder, self.versions = client, folder, count(1)
        self.uri = self.text = self.cursor = None

    async def open(self, text, name="piece.jsb", language="jsbach"):
        """Gives the diagnostics. The cursor is where its mark stands."""
        before = text.partition(CURSOR)[0].split("\n")
        self.cursor = lsp.Position(len(before) - 1, len(before[-1].encode("utf-16-le")) // 2)
        self.text, self.uri = text.replace(CURSOR, ""), name if ":" in name else (self.folder / name).as_uri()
        item = lsp.TextDocumentItem(self.uri, language, next(self.versions), self.text)
        self.client.text_document_did_open(lsp.DidOpenTextDocumentParams(item))
        return await self.diagnostics()

    def type(self, text):
        self.text, version = text, lsp.VersionedTextDocumentIdentifier(next(self.versions), self.uri)
        change = lsp.TextDocumentContentChangeWholeDocument(text)
        self.client.text_document_did_change(lsp.DidChangeTextDocumentParams(version, [change]))

    async def diagnostics(self):
        self.client.diagnostics.pop(self.uri, None)
        while self.uri not in self.client.diagnostics:
            await asyncio.wait_for(self.client.wait_for_notification(lsp.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS), 60)
        return list(self.client.diagnostics[self.uri])

    async def ask(self, method, params, **more):
        request = params(text_document=lsp.TextDocumentIdentifier(self.uri), **more)
        return await getattr(self.client, f"text_document_{method}_async")(request)

    async def at_cursor(self, method, params, **more):
        return await self.ask(method, params, position=self.cursor, **more)


@pytest.fixture
def editor(client, tmp_path):
    (tmp_path / "motifs.jsb").write_text(LIBRARY)
    return Editor(client, tmp_path)


def cut(text, span):
    """What stands before a range, in it and after it, as an editor that counts in UTF-16 finds them."""
    lines, data = re.findall(r".*\n?", text), text.encode("utf-16-le")
    start, end = (
        len("".join(lines[: at.line]).encode("utf-16-le")) + 2 * at.character for at in (span.start, span.end)
    )
    return [part.decode("utf-16-le") for part in (data[:start], data[start:end], data[end:])]


def edited(text, edits):
    for edit in sorted(edits, key=lambda edit: edit.range.start, reverse=True):
        before, _, after = cut(text, edit.range)
        text = before + edit.new_text + after
    return text


@pytest.mark.parametrize(
    ("name", "text", "marked", "severity", "words"),
    [
        ("p.jsb", "Main |:\n  Shwo\n:|\nShow |: :|", "Shwo", "Error", "did you mean Show?"),
        ("p.jsb", 'Main |: <!> "é🎵🎵" totl total <- 1 :|', "totl", "Warning", "total"),
        ("p.jsb", 'Main |: <!> "e\u0301e\u0301" cafe\u0301 :|', "cafe\u0301", "Warning", "never set"),
        ("p.jsb", "\ufeffMain |: ~~~\u2028\f~~~\r\n <!> oops\r\n:|", "oops", "Warning", "never set"),
        ("p.jsb", "```jsbach\nMain |: <!> oops :|\n```", "oops", "Warning", "never set"),
        ("p.bzl", 'Main |: Instrument "violn" (:) C :|', '"violn"', "Warning", "did you mean violin?"),
        ("p.jsb", 'Use "missing.jsb"\nMain |: :|', '"missing.jsb"', "Error", "no such file"),
        ("p.jsb", 'Use "/dev/null"\nMain |: :|', '"/dev/null"', "Error", "not a plain file"),
        ("p.jsb", "Helper |: :|", "Helper", "Information", "no procedure Main"),
        ("p.jsb", "X:1\nK:C\nCDE|", "", "Error", "looks like an ABC file"),
        ("t.abc", "X:1\nT:🎵\nM:four\nK:C\nCDEF GABc|", "four", "Warning", "meter"),
        ("s.score", "SCORE\n TEMPO fast\nSCORE-END", "fast", "Error", "tempo"),
        ("untitled:1", "Main |: Oops :|", "Oops", "Error", "no procedure"),
    ],
)
async def test_a_mistake_is_marked_where_it_stands(editor, name, text, marked, severity, words):
    (found,) = await editor.open(text, name)
    assert (cut(text, found.range)[1], lsp.DiagnosticSeverity(found.severity).name) == (marked, severity)
    assert words in found.message


async def test_a_program_is_never_run(editor):
    assert await editor.open('Main n |: <?> x <!> "hello" x / 0 while 1 |: :| :|') == []


async def test_a_used_file_is_checked_as_the_editor_holds_it(editor):
    library = Editor(editor.client, editor.folder)
    assert await editor.open('Use "motifs.jsb"\nMain |: Twice C :|') == []
    await library.open(LIBRARY, "motifs.jsb")
    library.type("Twice tune |:\n tune = 1\n:|")
    while not (found := await editor.diagnostics()):
        pass
    assert cut(editor.text, found[0].range)[1] == '"motifs.jsb"'
    assert found[0].message.startswith("motifs.jsb:2: ")
    editor.client.text_document_did_close(lsp.DidCloseTextDocumentParams(lsp.TextDocumentIdentifier(library.uri)))
    assert await editor.diagnostics() == []


async def test_a_run_of_keystrokes_is_checked_once(editor):
    await editor.open("")
    whole = "Main |: Last :|"
    for length in range(len(whole)):
        editor.type(whole[: length + 1])
    (first_to_come,) = await editor.diagnostics()
    assert "no procedure Last" in first_to_come.message


async def test_closing_a_file_clears_its_marks(editor):
    assert await editor.open("Main |:")
    editor.client.text_document_did_close(lsp.DidCloseTextDocumentParams(lsp.TextDocumentIdentifier(editor.uri)))
    assert await editor.diagnostics() == []


async def test_quick_fixes_lead_to_a_correct_program(editor):
    found = await editor.open('Main |:\n x = 1;\n <!> "🎵é" x\n x += 2\n print("x:", x)\n <:> {c d e}\n:|')
    while found:
        context = lsp.CodeActionContext(found)
        (action,) = await editor.ask("code_action", lsp.CodeActionParams, range=found[0].range, context=context)
        editor.type(edited(editor.text, action.edit.changes[editor.uri]))
        found = await editor.diagnostics()
    assert editor.text == 'Main |:\n x <- 1\n <!> "🎵é" x\n x <- x + 2\n <!> "x:" x\n <:> {C D E}\n:|'


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Main |: <:> (Rev‸erse {C}) :|", "(Reverse list)\n```\nThe list backwards."),
        ('Use "motifs.jsb" Main |: ‸Twice C', "Twice tune\n```\nPlays it \\*two\\* times."),
        ("Main |: Reverse‸ :| ~~~ end ~~~\nReverse |: ~~~ Mine. ~~~ :|", "Reverse\n```\nMine."),
        ('Main |: <!> "🎵🎵" {F#4‸} :|', "Note number 26: MIDI 66, 370.0 Hz."),
        ("Main |: <:> ‸A :|", "MIDI 69, 440.0 Hz, unless the key alters it."),
        ("Go n |: <!> ‸n :|", "A parameter."),
        ("Main |: <‸:> C :|", "Play a note"),
    ],
)
async def test_hover(editor, text, words):
    await editor.open(text)
    assert words in (await editor.at_cursor("hover", lsp.HoverParams)).contents.value


@pytest.mark.parametrize(
    ("text", "offered", "withheld"),
    [
        ('Use "motifs.jsb"\nGo a |: b <- 1 :|\nMain |: tune <- { <:> t‸', "tune Go Twice Reverse while", "a b"),
        ("Main |:\n x <- 1 if x |:\nGo a |:\n <!> ‸\n:|", "a Main Go", "x"),
        ('Main |: Instrument "v‸" :|', "violin viola", "Reverse Am"),
        ('Main |: Key "‸\n:|', "Am F#m", "violin"),
        ('Main |: <:> (Mark (Scale C "major") "‸") :|', "staccato", "dorian"),
        ('Main |: <:> (Drum "‸', "snare", "staccato"),
        ('Main |: Voice "alto" Voice "‸" :|', "alto", "violin"),
        ('Use "‸"', "motifs.jsb", "Main"),
        ('Main |: <!> "‸" :|', "", "Main violin"),
        ("Main |: ~~~ a ‸ ~~~ :|", "", "Main"),
    ],
)
async def test_completion(editor, text, offered, withheld):
    await editor.open(text)
    labels = {item.label for item in await editor.at_cursor("completion", lsp.CompletionParams)}
    assert set(offered.split()) <= labels
    assert not set(withheld.split()) & labels


@pytest.mark.parametrize("typed", ['"french ‸"', '"fr‸ench h"', '"french h‸'])
async def test_a_completed_text_is_whole_and_closed(editor, typed):
    await editor.open(f"Main |: Instrument {typed}\n:|")
    items = await editor.at_cursor("completion", lsp.CompletionParams)
    (horn,) = (item for item in items if item.label.lower() == "french horn")
    assert edited(editor.text, [horn.text_edit]) == f'Main |: Instrument "{horn.label}"\n:|'


@pytest.mark.parametrize(
    ("text", "file", "line"),
    [
        ('Use "motifs.jsb"\nMain |: Tw‸ice C :|', "motifs.jsb", 1),
        ('Use "motifs.jsb"\nMain |: Tw‸ice C :|\nTwice x |: :|', "piece.jsb", 2),
        ('Use "mo‸tifs.jsb"', "motifs.jsb", 0),
        ("Go x |: :|\nMain |:\n x <- 1\n x <- x‸ + 1 :|", "piece.jsb", 2),
    ],
)
async def test_definition(editor, text, file, line):
    await editor.open(text)
    found = await editor.at_cursor("definition", lsp.DefinitionParams)
    assert (found.uri, found.range.start.line) == ((editor.folder / file).as_uri(), line)


async def test_references_of_a_variable_stay_in_its_procedure(editor):
    await editor.open('Go x |:\n <!> "x" x\n <!> ‸x :|\nMain |: x <- 1 Go x :|')
    found = await editor.at_cursor("references", lsp.ReferenceParams, context=lsp.ReferenceContext(False))
    assert [location.range.start.line for location in found] == [1, 2]


async def test_a_procedure_is_renamed_in_every_file_that_shares_it(editor):
    closed = 'Use "motifs.jsb" Main |: Twice D :|'
    (editor.folder / "closed.jsb").write_text(closed)
    (editor.folder / "stranger.jsb").write_text("Main |: Twice :| Twice |: :|")
    await editor.open('Use "motifs.jsb"\nMain |: <!> "🎵 Twice" Tw‸ice C Apply &Twice D :|')
    changes = (await editor.at_cursor("rename", lsp.RenameParams, new_name="Encore")).changes
    texts = {"piece.jsb": editor.text, "motifs.jsb": LIBRARY, "closed.jsb": closed}
    assert {name: edited(text, changes.pop((editor.folder / name).as_uri())) for name, text in texts.items()} == {
        "piece.jsb": 'Use "motifs.jsb"\nMain |: <!> "🎵 Twice" Encore C Apply &Encore D :|',
        "motifs.jsb": LIBRARY.replace("Twice", "Encore"),
        "closed.jsb": closed.replace("Twice", "Encore"),
    }
    assert not changes


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("x", "y", "taken"),
        ("x", "for", "taken"),
        ("x", "Big", "small letter"),
        ("x", "a b", "small letter"),
        ("x", "", "small letter"),
        ("Go", "Main", "taken"),
        ("Go", "Tempo", "taken"),
        ("Go", "Bb", "no note"),
        ("Sync", "Wait", "no variable or procedure"),
    ],
)
async def test_a_rename_that_would_change_the_meaning_is_refused(editor, old, new, words):
    await editor.open("Main |: x <- 1 y <- 2 Go Sync :| Go |: :|".replace(old, CURSOR + old, 1))
    with pytest.raises(JsonRpcException, match=words):
        await editor.at_cursor("rename", lsp.RenameParams, new_name=new)


@pytest.mark.parametrize(
    ("name", "text", "outline"),
    [
        ("p.jsb", "Main |:\n if 1 |:\n:|\nGo a b |:\n:|\n", [("Main", "", 0, 2), ("Go", "a b", 3, 4)]),
        ("b.abc", "X:1\nT:Reel\nK:D\nD8|\n\nX:7\nK:G\nG8|", [("Reel", "X:1 K:D", 0, 5), ("untitled", "X:7 K:G", 5, 7)]),
        ("s.score", "SCORE SCORE-END", []),
    ],
)
async def test_outline(editor, name, text, outline):
    await editor.open(text, name)
    symbols = await editor.ask("document_symbol", lsp.DocumentSymbolParams)
    assert [(each.name, each.detail, each.range.start.line, each.range.end.line) for each in symbols] == outline
