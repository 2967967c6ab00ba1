"""JSBach and Bazilio programs: text → tokens → parse tree → checked `Program` → run by the `Interpreter`."""

from jsbach.errors import JSBachError, notice
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.parsing import collector_paused
from jsbach.inputs.source import Source, title_from
from jsbach.language.advice.review import Advice
from jsbach.language.fast import FastInterpreter
from jsbach.language.interpreter import Interpreter
from jsbach.language.program import Program
from jsbach.language.values import argument_value
from jsbach.music.score import Score


@collector_paused()
def run(source: Source, options: ReadOptions, visitor: type[Interpreter] | None = None) -> Score:
    """Run a program, by default on the fastest Visitor that can do what the options ask."""
    program = Program.read(source, options)
    if program.errors:
        raise program.errors[0]
    start = program.starting_procedure(source, options.procedure, len(options.arguments))
    frame = start.frame_for([argument_value(word) for word in options.arguments])
    advice = Advice(program)
    advice.warn(options.notify)
    interpreter = (visitor or _visitor_for(options))(program, options)
    try:
        interpreter.calls.run(lambda: interpreter.enter(start, frame, None), start.definition.name, options.notify)
    except JSBachError as error:
        raise advice.cured(error) from None
    finally:
        if (seed := interpreter.dice.seed_drawn) is not None:
            options.notify(notice(f"this run is repeated by --seed {seed}"))
    score = interpreter.composer.finish()
    if not score.title:
        score.title = title_from(source.stem)
        if start.name != "Main" and title_from(start.name).lower() != score.title.lower():
            score.subtitle = title_from(start.name)
    return score


def _visitor_for(options: ReadOptions) -> type[Interpreter]:
    if options.trace:
        from jsbach.language.tracer import Tracer

        return Tracer
    return FastInterpreter if options.max_steps is None else Interpreter


def check(source: Source, options: ReadOptions) -> list[JSBachError]:
    """Every mistake that shows without running the program."""
    program = Program.read(source, options)
    mistakes = mistakes_in(program, options)
    try:
        program.starting_procedure(source, options.procedure, len(options.arguments))
    except JSBachError as error:
        mistakes.append(error)
    return mistakes


def mistakes_in(program: Program, options: ReadOptions) -> list[JSBachError]:
    """Those that do not depend on where it starts."""
    advice = Advice(program)
    advice.warn(options.notify, will_run=False)
    return sorted([*program.errors, *map(advice.cured, program.call_errors())], key=lambda error: error.place or ())
