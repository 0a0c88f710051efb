"""The library's two handles, which turn its results into Python's objects. Text here is valid UTF-8."""

from __future__ import annotations

import os
from ctypes import POINTER, Structure, byref, c_size_t, c_void_p, cast, string_at
from itertools import pairwise
from typing import NamedTuple

from ._library import Library
from ._types import PartOfSpeech, Token


class Settings(NamedTuple):
    """All that makes an analyzer, in any process."""

    model: str | None
    # Tells a model from an earlier one at the same path.
    model_time: int
    options: tuple[tuple[str, str], ...]
    # Each is the list's name, the file's name, and the file's contents.
    lists: tuple[tuple[str, str, bytes], ...]


class _String(Structure):
    _fields_ = [("data", c_void_p), ("length", c_size_t)]


class _Tokens(Structure):
    _fields_ = [("items", c_void_p), ("count", c_size_t), ("text_ends", c_void_p), ("text_count", c_size_t)]


class _Tags(dict[int, PartOfSpeech]):
    """A worker's tags, by the address of their kuzure_pos."""

    def __missing__(self, address: int) -> PartOfSpeech:
        parts = (c_size_t * len(PartOfSpeech._fields)).from_address(address)
        tag = self[address] = PartOfSpeech._make(string_at(part).decode() for part in parts)
        return tag


class _Handle:
    def __init__(self, owner: Library, free: str) -> None:
        self.library = owner
        self.address = c_void_p()
        self._free = getattr(owner, free)

    def __del__(self) -> None:
        if not self.library.is_inherited:
            self._free(self.address)


class Engine(_Handle):
    """A kuzure_analyzer, with those of its workers that no thread is using."""

    def __init__(self, owner: Library, settings: Settings) -> None:
        super().__init__(owner, "kuzure_close")
        self.idle: list[Worker] = []
        model = None if settings.model is None else os.fsencode(settings.model)
        owner.check(owner.kuzure_open(model, byref(self.address)))
        for option, value in settings.options:
            owner.check(owner.kuzure_set(self.address, option.encode(), value.encode()))
        for name, file, contents in settings.lists:
            shown = file.encode(errors="backslashreplace")
            owner.check(owner.kuzure_add(self.address, name.encode(), shown, contents, len(contents)))


class Worker(_Handle):
    """A kuzure_worker, for one thread at a time."""

    def __init__(self, engine: Engine) -> None:
        super().__init__(engine.library, "kuzure_free_worker")
        self.library.check(self.library.kuzure_new_worker(engine.address, byref(self.address)))
        self._tags = _Tags()
        self._string, self._tokens = _String(), _Tokens()
        self._to_string, self._to_tokens = byref(self._string), byref(self._tokens)

    def string(self, text: bytes, function: str, *arguments: bytes | int) -> str:
        """The result of a function that gives a kuzure_string."""
        call = getattr(self.library, function)
        self.library.check(call(self.address, text, len(text), *arguments, self._to_string))
        return string_at(self._string.data, self._string.length).decode()

    def analyze(self, text: bytes) -> list[Token]:
        library = self.library
        library.check(library.kuzure_analyze(self.address, text, len(text), self._to_tokens))
        return library.make_tokens(self._to_tokens, 0, self._tags)

    def analyze_many(self, texts: bytes) -> list[list[Token]]:
        library = self.library
        library.check(library.kuzure_analyze_many(self.address, texts, len(texts), self._to_tokens))
        return [library.make_tokens(self._to_tokens, text, self._tags) for text in range(self._tokens.text_count)]

    def sentences(self, text: bytes) -> list[str]:
        first, count = c_void_p(), c_size_t()
        self.library.check(self.library.kuzure_sentences(self.address, text, len(text), byref(first), byref(count)))
        ends = cast(first, POINTER(c_size_t))[: count.value]
        return [text[start:end].decode() for start, end in pairwise([0, *ends])]
