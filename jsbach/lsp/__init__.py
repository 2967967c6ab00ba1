"""The language server: a thin layer over the readers. It never runs a program."""

from jsbach.lsp.diagnostics import diagnose
from jsbach.lsp.server import serve

__all__ = ["diagnose", "serve"]
