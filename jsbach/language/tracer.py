"""`--trace`: the plain Visitor, telling each step as it takes it."""

from dataclasses import replace
from typing import Any

from jsbach.errors import shortened
from jsbach.generated.JSBachParser import JSBachParser as P
from jsbach.inputs.options import ReadOptions
from jsbach.inputs.parsing import Context, Token
from jsbach.language.interpreter import Interpreter, Returned
from jsbach.language.listings import brief, text_between
from jsbach.language.program import Frame, Procedure, Program
from jsbach.language.tokens import place_of, source_of
from jsbach.language.values import NoteValue, Value, as_note

_STATEMENT_WIDTH = 40
_DEEPEST_INDENT = 16


class Tracer(Interpreter):
    def __init__(self, program: Program, options: ReadOptions) -> None:
        super().__init__(program, options)
        self._call_at: dict[Token, Context] = {}

    def visit(self, ctx: Any) -> Any:
        if isinstance(ctx, P.CallContext | P.ResultContext):
            self._call_at[ctx.name] = ctx
        result = super().visit(ctx)
        match ctx, ctx.parentCtx:
            case P.AssignContext() | P.AppendContext() | P.ReplaceContext(), _:
                self._tell(ctx, self._stored(ctx.start))
            case P.CutContext(), _:
                self._tell(ctx, self._stored(ctx.target.variable))
            case P.ReadContext(), _:
                self._tell(ctx, self._stored(ctx.variable))
            case P.ReturnContext(), _:
                self._tell(ctx, "returns" if result.value is None else f"returns {brief(result.value)}")
            case _, P.PlayContext() as play:
                self._tell(play, f"plays {brief(result, self._sounded)}")
            case _, P.WriteContext() as write if ctx is write.values[-1]:
                self._tell(write, "prints")
        return result

    def holds(self, condition: P.ExprContext) -> bool:
        result = super().holds(condition)
        if isinstance(owner := condition.parentCtx, P.WhileContext | P.BranchContext):
            keyword = "while" if isinstance(owner, P.WhileContext) else "if"
            self._tell(condition, str(result).lower(), f"{keyword} {text_between(condition.start, condition.stop)}")
        return result

    def visitBlock(self, ctx: P.BlockContext | P.LooseStatementsContext) -> Returned | None:
        if isinstance(loop := ctx.parentCtx, P.ForContext):
            self._tell(loop, self._stored(loop.variable), text_between(loop.start, loop.values.stop))
        return super().visitBlock(ctx)

    def call(self, name: str, arguments: list[Value], site: Token) -> Value | None:
        """A built-in is one step. A procedure's steps follow its call."""
        result = super().call(name, arguments, site)
        if name not in self.program.procedures:
            passed = f" with {', '.join(map(brief, arguments))}" if arguments else ""
            gives = "" if result is None else f", which gives {brief(result)}"
            self._tell(self._call_at[site], f"calls {name}{passed}{gives}")
        return result

    def enter(self, procedure: Procedure, frame: Frame, site: Token | None) -> Value | None:
        passed = ", ".join(f"{name} = {brief(value)}" for name, value in frame.items())
        call = procedure.name + (passed and f" with {passed}")
        if site:
            self._tell(self._call_at[site], f"calls {call}")
        else:
            self._tell(procedure.definition, f"starts {call}", procedure.heading)
        return super().enter(procedure, frame, site)

    def _stored(self, name: Token) -> str:
        return f"{name.text} = {brief(self.variable(name))}"

    def _sounded(self, value: Value) -> Value:
        """A note that prints by name, with the accidental that the key gives it."""
        if not isinstance(value, int | NoteValue):
            return value
        note = as_note(value)
        if note.step is None or note.alter is not None:
            return note
        return replace(note, alter=self.composer.voice.pitch_of(note.step, None).alter or None)

    def _tell(self, ctx: Context, effect: str, text: str = "") -> None:
        place, depth = place_of(ctx.start), len(self.calls)
        is_elsewhere = place.file != source_of(self.program.tree.start).name
        line = f"{place.file}:{place.line}" if is_elsewhere else place.line
        indent = "  " * min(depth, _DEEPEST_INDENT) + (f"[{depth}] " if depth > _DEEPEST_INDENT else "")
        step = indent + shortened(text or text_between(ctx.start, ctx.stop), _STATEMENT_WIDTH)
        if self.options.trace:
            self.options.trace(f"{line:>4} | {step:<{_STATEMENT_WIDTH}}  {effect}".rstrip())
