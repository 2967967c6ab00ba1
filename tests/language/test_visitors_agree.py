"""The plain Visitor is the definition. The fast one and the tracer must give its output, notes and errors."""

import io
from collections import Counter
from pathlib import Path

import pytest
from generated_programs import generated_program
from support import EXAMPLES

from jsbach import language, reading
from jsbach.errors import JSBachError
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.generated.JSBachVisitor import JSBachVisitor
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.parsing import walk
from jsbach.inputs.source import Source
from jsbach.language.fast import FastInterpreter
from jsbach.language.interpreter import Interpreter
from jsbach.language.parse import parse_program
from jsbach.language.tracer import Tracer

PROGRAMS = Path(__file__).parents[1] / "programs"
FILES = [path for path in sorted([*PROGRAMS.glob("*/*"), *EXAMPLES.iterdir()]) if path.suffix in (".jsb", ".bzl")]
SEEDS = range(120)


def outcome(source, visitor, **options):
    """What was printed, the warnings, and the score or else the whole report of the error."""
    output, messages = io.StringIO(), []
    options = ReadOptions(seed=1, stdout=output, notify=messages.append, **{"stdin": ["3 6 -2 " * 9], **options})
    try:
        result = language.run(source, reading.in_dialect(source, options), visitor)
    except JSBachError as error:
        result = str(error)
    return output.getvalue(), messages, result


def commented(text, kind):
    return [part.split(" ~~~")[0] for part in text.split(f"~~~ {kind}: ")[1:]]


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_on_every_program(path):
    source = Source(str(path), path.read_text(encoding="utf-8"))
    procedure, *arguments = " ".join(commented(source.text, "arguments")).split() or ["Main"]
    options = {"procedure": procedure, "arguments": arguments, "stdin": commented(source.text, "input") or ["3 6"]}
    assert outcome(source, FastInterpreter, **options) == outcome(source, Interpreter, **options)


@pytest.mark.parametrize("seed", SEEDS)
def test_on_generated_programs(seed):
    source = Source("generated.jsb", generated_program(seed))
    expected = outcome(source, Interpreter)
    parse_program(source, ReadOptions())  # or all three would agree on a syntax error
    assert outcome(source, FastInterpreter) == expected, source.text
    assert outcome(source, Tracer, trace=[].append) == expected, source.text


def test_generated_programs_use_every_rule_and_end_both_ways():
    sources = [Source("generated.jsb", generated_program(seed)) for seed in SEEDS[:60]]
    used = {type(ctx).__name__ for source in sources for ctx in walk(parse_program(source, ReadOptions()))}
    visited = {f"{name[5:]}Context" for name in vars(Interpreter) if name.startswith("visit") and name != "visit"}
    assert visited <= used
    fails = Counter(isinstance(outcome(source, Interpreter)[2], str) for source in sources)
    assert min(fails[True], fails[False]) >= 15


def test_every_statement_and_expression_has_its_own_method():
    kinds = [kind for rule in (P.StatementContext, P.ExprContext, P.PrimaryContext) for kind in rule.__subclasses__()]
    methods = {"visit" + kind.__name__.removesuffix("Context") for kind in kinds}
    assert methods <= vars(Interpreter).keys() & vars(JSBachVisitor).keys()


@pytest.mark.parametrize("visitor", [Interpreter, FastInterpreter])
def test_recursion_goes_100_000_deep_from_inside_blocks_and_expressions(visitor):
    step = "for x in {1} |: while 1 |: l <- {!0 && (Down n - 1) + 1} <^> n :| :|"
    text = f"Main |: <!> (Down 99999) :| Down n |: if n = 0 |: <^> 0 :| {step} :|"
    assert outcome(Source("deep.jsb", text), visitor)[0] == "99999\n"
