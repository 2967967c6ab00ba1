"""The stages that the formats call for. Engraving and sound run side by side, and what succeeds is published."""

import os
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from jsbach.errors import JSBachError, UsageError, notice
from jsbach.music.score import Score
from jsbach.rendering.files import check_writable, publish
from jsbach.rendering.piece import Piece
from jsbach.rendering.settings import Settings
from jsbach.rendering.workshop import Job, Workshop

OnSound = Callable[[Piece], None]
"""Called once the piece's sound is ready, or will not come. The engraver may still be at work."""


def render(
    score: Score, base: Path, settings: Settings, on_sound: OnSound | None = None
) -> tuple[list[Path], list[JSBachError]]:
    """The files that were written, and the reasons why any others were not."""
    if not score.note_count:
        settings = _for_silence(score, settings)
    piece = prepare(score, base, settings)
    with Workshop() as workshop:
        produce([piece], workshop, on_sound if settings.listening else None)
        return deliver(piece), piece.failures


def _for_silence(score: Score, settings: Settings) -> Settings:
    """With no notes there is nothing to see or hear, but a .score file still has its instruments to keep."""
    keeps = "score" in settings.formats and score.has_own_instruments
    formats = ("score",) if keeps else ()
    if formats != settings.formats or settings.listening:
        settings.notify(notice(f"no notes were played, so no {'other ' if keeps else ''}files were written"))
    return replace(settings, formats=formats, listening=False)


def prepare(score: Score, base: Path, settings: Settings) -> Piece:
    piece = Piece(score, base, settings)
    if settings.formats:
        check_writable(base)
    if settings.soundfont and settings.needs_sound:
        from jsbach.rendering.timidity import check_soundfont

        check_soundfont(settings.soundfont)
    if score.rounded and piece.is_notated:
        settings.notify(notice("some notes start on no grid: the page rounds them, the sound and the MIDI file do not"))
    return piece


def produce(pieces: Sequence[Piece], workshop: Workshop, on_sound: OnSound | None = None) -> None:
    settings = pieces[0].settings
    needs_midi = "midi" in settings.formats or settings.needs_sound
    engraved = [piece for piece in pieces if settings.pages or (needs_midi and piece.takes_midi_from_lilypond)]
    jobs = [Job(lambda: _engrave(engraved, workshop))] if engraved else []
    if jobs and not pieces[0].has_midi_writer:
        jobs[0].wait()
    if settings.needs_sound:
        jobs.append(sounding := Job(lambda: _sound(pieces, workshop)))
        if "html" in settings.formats:
            jobs.append(Job(lambda: _web_pages(pieces, workshop, sounding)))
    if on_sound:
        while not pieces[0].sound_settled.wait(0.1):
            pass
        on_sound(pieces[0])
    for job in jobs:
        job.wait()
    for piece in pieces:
        for name in settings.formats:
            if name in _WRITERS and f".{name}" not in piece.made:
                with piece.attempt():
                    _WRITERS[name](piece)


def produce_unpublished(score: Score, settings: Settings) -> Piece:
    """Make every format or raise, and write no file. Only what the piece holds as bytes outlives the call."""
    piece = Piece(score, Path(), settings)
    with Workshop() as workshop:
        produce([piece], workshop)
    if piece.failures:
        raise piece.failures[0]
    return piece


def deliver(piece: Piece) -> list[Path]:
    """A fault in the piece stops everything; a fault in a tool, only what needs that tool."""
    for failure in piece.failures:
        if failure.exit_status != 3:
            raise failure
    piece.failures[:] = {str(failure): failure for failure in piece.failures}.values()
    files = piece.files()
    publish(files)
    return list(files)


def output_base(output: str | os.PathLike[str], stem: str, formats: Sequence[str]) -> Path:
    """`output` is a folder, or a path to which each format's extension is added."""
    path = Path(output)
    if os.fspath(output).endswith(("/", os.sep)) or os.path.isdir(path):
        return path / stem
    return path.with_suffix("") if path.suffix[1:].lower() in formats else path


def check_spares_input(source: Path | None, base: Path, formats: Sequence[str]) -> None:
    for name in formats:
        target = f"{base}.{name}"
        if source and os.path.exists(target) and os.path.exists(source) and os.path.samefile(target, source):
            raise UsageError(f"{target} is the input, and an output never replaces it", hint="name the output with -o")


def _engrave(pieces: Sequence[Piece], workshop: Workshop) -> None:
    from jsbach.rendering.engraver import engrave

    with pieces[0].settings.stage("engraving"), pieces[0].attempt():
        engrave(pieces, workshop)


def _sound(pieces: Sequence[Piece], workshop: Workshop) -> None:
    from jsbach.rendering.sound import make_sound

    for piece in pieces:
        try:
            with piece.settings.stage("making the sound"), piece.attempt():
                make_sound(piece, workshop)
        finally:
            piece.sound_settled.set()


def _web_pages(pieces: Sequence[Piece], workshop: Workshop, sounding: Job) -> None:
    from jsbach.rendering.web_page import draw_page, finish_page

    drawn = []
    for piece in pieces:
        with piece.settings.stage("drawing the web page"), piece.attempt():
            drawn.append((piece, *draw_page(piece, workshop)))
    sounding.join()
    for piece, page, pictures in drawn:
        with piece.attempt():
            finish_page(piece, page, pictures)


def _write_ly(piece: Piece) -> None:
    piece.made[".ly"] = piece.engraving.text().encode()


def _write_midi(piece: Piece) -> None:
    piece.made[".midi"] = piece.own_midi


def _write_musicxml(piece: Piece) -> None:
    from jsbach.output.musicxml import write_musicxml

    piece.made[".musicxml"] = write_musicxml(piece.score, piece.sheet).encode()


def _write_score(piece: Piece) -> None:
    from jsbach.scorefile import write_score

    piece.made[".score"] = write_score(piece.score, piece.performance, piece.settings.notify).encode()


_WRITERS = {
    "ly": _write_ly,
    "midi": _write_midi,
    "musicxml": _write_musicxml,
    "score": _write_score,
}
