"""JSBach turns a small text file into an engraved score and sound.

>>> score = jsbach.load("canon.jsb")
>>> jsbach.render(score, "canon", formats="pdf,mp3")
"""

__all__ = ["JSBachError", "Score", "load", "render"]
__version__ = "1.1.0"

# Nothing is imported here, not even typing: until the command has started, it cannot answer Ctrl-C.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from jsbach.api import JSBachError, Score, load, render
else:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module 'jsbach' has no attribute {name!r}")
        from jsbach import api

        return getattr(api, name)

    def __dir__() -> list[str]:
        return [*globals(), *__all__]


def load_ipython_extension(shell: object) -> None:
    """What `%load_ext jsbach` calls."""
    from jsbach.editing.magics import register

    register(shell)
