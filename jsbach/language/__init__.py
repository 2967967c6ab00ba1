"""JSBach and Bazilio programs: text → tokens → parse tree → checked `Program` → run by the `Interpreter`."""

from pathlib import Path

from jsbach.errors import JSBachError, notice
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.source import Source, title_from
from jsbach.language.interpreter import Interpreter
from jsbach.language.parse import parse_program
from jsbach.language.program import Program
from jsbach.language.values import argument_value
from jsbach.music.score import Score


def run(source: Source, options: ReadOptions) -> Score:
    program = Program(parse_program(source, options), strict=options.strict)
    if mistakes := program.definition_errors:
        raise mistakes[0]
    start = program.starting_procedure(source, options.procedure, len(options.arguments))
    interpreter = Interpreter(program, options)
    try:
        interpreter.start(start, [argument_value(word) for word in options.arguments])
    finally:
        if (seed := interpreter.dice.seed_drawn) is not None:
            options.notify(notice(f"this run is repeated by --seed {seed}"))
    score = interpreter.composer.score()
    if not score.title:
        score.title = title_from(Path(source.name).stem)
        if start.name != "Main" and title_from(start.name).lower() != score.title.lower():
            score.subtitle = title_from(start.name)
    return score


def check(source: Source, options: ReadOptions) -> list[JSBachError]:
    """Every mistake that shows without running the program."""
    program = Program(parse_program(source, options), strict=options.strict)
    mistakes = [*program.definition_errors, *program.call_errors()]
    mistakes.sort(key=lambda error: error.place or ())
    try:
        program.starting_procedure(source, options.procedure, len(options.arguments))
    except JSBachError as error:
        mistakes.append(error)
    return mistakes
