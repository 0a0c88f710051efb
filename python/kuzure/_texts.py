"""What is done about arguments that are not plain text."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import chain
from typing import Any

# The two planes for private use, whose characters the analyser leaves alone.
_PRIVATE_USE = (range(0xF0000, 0xFFFFE), range(0x100000, 0x10FFFE))


def is_missing(value: object) -> bool:
    """Whether this is None, NaN, pandas.NA or pandas.NaT."""
    if value is None or type(value).__name__ in ("NAType", "NaTType"):
        return True
    return isinstance(value, float) and value != value


def not_text(value: object, where: str = "the text") -> TypeError:
    if is_missing(value):
        advice = "leave missing values out, as Series.map(..., na_action='ignore') does, or use a ..._many function"
        return TypeError(f"{where} is missing ({value!r}): {advice}")
    if isinstance(value, (bytes, bytearray)):
        return TypeError(f"{where} must be str, not bytes: decode it first")
    advice = ": for many texts, use a ..._many function" if isinstance(value, Iterable) else ""
    return TypeError(f"{where} must be str, not {type(value).__name__}{advice}")


class StandIns:
    """Characters that stand for a text's lone surrogates, which UTF-8 cannot hold, while it is analysed."""

    def __init__(self, text: str) -> None:
        used = set(text)
        unused = (code for code in chain(*_PRIVATE_USE) if chr(code) not in used)
        hidden = {ord(surrogate): next(unused) for surrogate in sorted(used) if "\ud800" <= surrogate <= "\udfff"}
        self.text = text.translate(hidden)
        self._shown = {stand_in: surrogate for surrogate, stand_in in hidden.items()}

    def restore(self, result: Any) -> Any:  # noqa: ANN401
        """A result with the surrogates back in each of its strings."""
        if isinstance(result, str):
            return result.translate(self._shown)
        if isinstance(result, list):
            return [self.restore(item) for item in result]
        if isinstance(result, tuple):
            return type(result)(*map(self.restore, result))
        return result
