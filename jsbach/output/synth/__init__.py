"""The built-in synthesizer."""

from jsbach.output.synth.mixing import Synthesizer

__all__ = ["Synthesizer"]
