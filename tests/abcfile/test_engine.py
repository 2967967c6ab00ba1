"""The quick way of running the grammars must agree with ANTLR's own."""

from random import Random

import pytest
from antlr4 import CommonTokenStream, InputStream
from antlr4.error.ErrorStrategy import BailErrorStrategy
from antlr4.ListTokenSource import ListTokenSource
from support import ROOT

from jsbach.abcfile.engine import parse, scan
from jsbach.abcfile.tokens import tokenize
from jsbach.generated.AbcLexer import AbcLexer
from jsbach.generated.AbcParser import AbcParser

PIECES = [*"CdzZy23/,'^_=|:[]{}()-.>&!+~kT\"\\$%*é♯ \n\n", "\nK:", "\n%%", "\n%%begin", "\n%%end", "[K:G]", "!p!"]


def texts():
    yield (ROOT / "tests/samples/every_feature.abc").read_text()
    dice = Random(1)
    for _ in range(300):
        yield "".join(dice.choices(PIECES, k=40))


@pytest.mark.parametrize("mode", [AbcLexer.DEFAULT_MODE, AbcLexer.LYRICS])
def test_the_tokens_are_antlrs(mode):
    for text in texts():
        lexer = AbcLexer(InputStream(text))
        lexer.mode(mode)
        expected = [(token.type, token.start, token.text) for token in lexer.getAllTokens()]
        assert [(token.type, token.start, token.text) for token in scan(text, mode=mode)] == expected


def shape(node):
    labels = ("lines", "elements", "graces", "members")
    children = [shape(child) for label in labels for child in getattr(node, label, ()) if hasattr(child, "accept")]
    return type(node), node.start, getattr(node, "length", None), children


def test_any_text_parses_to_antlrs_tree():
    for text in texts():
        tokens = tokenize(text)
        for token in tokens:
            token.channel = 0
        parser = AbcParser(CommonTokenStream(ListTokenSource(tokens)))
        parser._errHandler = BailErrorStrategy()
        assert shape(parse(tokens)) == shape(parser.tune())
