"""The analyzer."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from typing import Any, Literal, TypeVar

from ._batches import run_many
from ._handles import Engine, Settings, Worker
from ._library import library
from ._texts import StandIns, not_text
from ._types import Token, VariantEdit, VariantForm, VariantGroup, VariantPlace

T = TypeVar("T")
File = str | os.PathLike[str]
ReadingFormat = Literal["kana", "furigana", "html"]

# A worker that has had more bytes than this is not kept, so that its memory goes back.
_LONGEST_FOR_REUSE = 1 << 18

# A process pool unpickles an analyzer for every task, which must not read its dictionaries every time.
_shared_engine = lru_cache(maxsize=4)(Engine)


class Analyzer:
    """A model with its options. It is immutable, and can be shared between threads, pickled and forked.

    Each line of a text is analysed on its own, and a line break is a token.

    Args:
        level: How much is rewritten: nothing, spellings, or also contractions and dialect endings (the default).
        method: How normal forms are found, as for ``--method``. The default is the model's own.
        model: A file made by ``kuzure train`` or ``kuzure import-mecab``. The default is the built-in model.
        user_dict: A file of your own words, or a list of such files.
        words: Your own words, each as a line of such a file: ``word[,tag[,reading[,normal form[,key]]]]``.
        names: People's names: a list of them, or a file with one on each line.
        prefer: Spellings that `unify` keeps however rare they are: a list, or a file.
        ignore: Words that `find_variants` and `unify` leave alone: a list, or a file.
        rules: Lines of ``a → b`` for them to follow: a list, or a file.
        off: Kinds of variant that they leave alone, as for ``--off``.

    Raises:
        OSError: A file cannot be read.
        KuzureError: An option's value, the model or a line of a file cannot be used.
    """

    def __init__(
        self,
        *,
        level: Literal["none", "spelling", "standard"] | None = None,
        method: str | None = None,
        model: File | None = None,
        user_dict: File | Iterable[File] = (),
        words: Iterable[str] = (),
        names: File | Iterable[str] = (),
        prefer: File | Iterable[str] = (),
        ignore: File | Iterable[str] = (),
        rules: File | Iterable[str] = (),
        off: Iterable[str] = (),
    ) -> None:
        kinds = [off] if isinstance(off, str) else off
        options = [("level", level), ("method", method), *(("off", kind) for kind in kinds)]
        lists = [
            *(_read_list("user-dict", file, "give words themselves as words=[...]") for file in _files(user_dict)),
            *_inline_list("user-dict", "words", [words] if isinstance(words, str) else words),
            *_list("names", names),
            *_list("prefer", prefer),
            *_list("ignore", ignore),
            *_list("rules", rules),
        ]
        self._settings = Settings(
            None if model is None else os.path.abspath(model),
            0 if model is None else os.stat(model).st_mtime_ns,
            tuple((option, str(value)) for option, value in options if value is not None),
            tuple(lists),
        )
        # Bad options are reported here. With none, the library is not loaded until it is used.
        self._engine = Engine(library(), self._settings) if any(self._settings) else None

    def __repr__(self) -> str:
        model, _, options, lists = self._settings
        shown = [("model", model)] if model else []
        shown += [*options, *((name.replace("-", "_"), file) for name, file, _ in lists)]
        return f"Analyzer({', '.join(f'{name}={value!r}' for name, value in shown)})"

    def __getstate__(self) -> tuple[Any, ...]:
        return tuple(self._settings)

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        self._settings = Settings(*state)
        self._engine = None

    def analyze(self, text: str) -> list[Token]:
        """The words of a text. Their surfaces, joined, are the text."""
        return self._run(text, Worker.analyze)

    def normalize(self, text: str) -> str:
        """The text with each word in its normal form."""
        return self._run(text, Worker.string, "kuzure_normalize")

    def read(self, text: str, format: ReadingFormat = "kana") -> str:
        """The text as it is read aloud: in hiragana, as ``食《た》べる``, or with ``<ruby>``."""
        return self._run(text, Worker.string, "kuzure_read", str(format).encode())

    def keys(self, text: str, tags: Iterable[str] | None = None) -> list[str]:
        """The keys of the words, without white space: a tokenizer for a vectorizer or a counter.

        Args:
            tags: Keeps only the words that have one of these as their tag or sub-tag.
        """
        tokens = self.analyze(text)
        if tags is not None:
            wanted = {tags} if isinstance(tags, str) else set(tags)
            tokens = [token for token in tokens if token.pos.tag in wanted or token.pos.sub_tag in wanted]
        return [token.key for token in tokens if not token.surface.isspace()]

    def sentences(self, text: str) -> list[str]:
        """The sentences of a text, which joined are the text."""
        return self._run(text, Worker.sentences)

    def find_variants(self, text: str) -> list[VariantGroup]:
        """The words that a text spells in more than one way, the most used first."""
        return self._run(text, _find_variants)

    def unify(self, text: str, *, doubtful: bool = False) -> str:
        """The text with their certain edits made, and if asked the doubtful ones too. Nothing else changes."""
        return self._run(text, Worker.string, "kuzure_unify", bool(doubtful))

    def analyze_many(self, texts: Iterable[object], *, threads: int | None = None) -> list[list[Token] | None]:
        """`analyze` for each text, on all cores. A missing value (None, NaN, pandas.NA) gives None."""
        return run_many(texts, lambda batch: self._lend(batch, Worker.analyze_many, ()), self.analyze, threads)

    def normalize_many(self, texts: Iterable[object], *, threads: int | None = None) -> list[str | None]:
        """`normalize` for each text, on all cores. A missing value (None, NaN, pandas.NA) gives None."""
        return run_many(texts, self._strings_of("kuzure_normalize_many"), self.normalize, threads)

    def read_many(
        self, texts: Iterable[object], format: ReadingFormat = "kana", *, threads: int | None = None
    ) -> list[str | None]:
        """`read` for each text, on all cores. A missing value (None, NaN, pandas.NA) gives None."""
        batch = self._strings_of("kuzure_read_many", str(format).encode())
        return run_many(texts, batch, lambda text: self.read(text, format), threads)

    def _strings_of(self, *call: object) -> Callable[[bytes], list[str]]:
        return lambda batch: self._lend(batch, Worker.string, call).split("\0")

    def _run(self, text: str, operation: Callable[..., T], *arguments: object) -> T:
        if not isinstance(text, str):
            raise not_text(text)
        try:
            utf8 = text.encode()
        except UnicodeEncodeError:
            stand_ins = StandIns(text)
            restored: T = stand_ins.restore(self._lend(stand_ins.text.encode(), operation, arguments))
            return restored
        return self._lend(utf8, operation, arguments)

    def _lend(self, utf8: bytes, operation: Callable[..., T], arguments: tuple[object, ...]) -> T:
        """Runs an operation on a worker that no other thread has."""
        engine = self._engine
        if engine is None or engine.library.is_inherited:
            engine = self._engine = _shared_engine(library(), self._settings)
        try:
            worker = engine.idle.pop()
        except IndexError:
            worker = Worker(engine)
        result = operation(worker, utf8, *arguments)
        if len(utf8) <= _LONGEST_FOR_REUSE:
            engine.idle.append(worker)
        return result


def _find_variants(worker: Worker, text: bytes) -> list[VariantGroup]:
    import json

    def form(found: dict[str, Any]) -> VariantForm:
        return VariantForm(found["text"], [VariantPlace(place["line"], place["column"]) for place in found["places"]])

    def edit(found: dict[str, Any]) -> VariantEdit:
        return VariantEdit(found["line"], found["column"], found["from"], found["to"], found["safety"])

    return [
        VariantGroup(group["preferred"], group["kind"], [*map(form, group["forms"])], [*map(edit, group["edits"])])
        for group in map(json.loads, worker.string(text, "kuzure_find_variants").split("\n")[:-1])
    ]


def _files(files: File | Iterable[File] | None) -> Iterable[File]:
    return [files] if isinstance(files, (str, os.PathLike)) else () if files is None else files


def _list(name: str, source: File | Iterable[str] | None) -> Iterator[tuple[str, str, bytes]]:
    if isinstance(source, (str, os.PathLike)):
        yield _read_list(name, source, f"give {name}=[...] for a list that is not in a file")
    else:
        yield from _inline_list(name, name, source)


def _inline_list(name: str, argument: str, lines: Iterable[str] | None) -> Iterator[tuple[str, str, bytes]]:
    items = [] if lines is None else list(lines)
    for place, item in enumerate(items):
        if not isinstance(item, str):
            raise TypeError(f"item {place} of {argument} must be str, not {item!r}")
    if items:
        # The byte-order mark spares the library from guessing the encoding.
        yield name, f"<{argument}>", "\n".join(items).encode("utf-8-sig", errors="replace")


def _read_list(name: str, path: File, advice: str) -> tuple[str, str, bytes]:
    """Reads a file now, so that a copy of the analyzer in another process needs no file and has the same words."""
    try:
        with open(os.fspath(path), "rb") as file:
            return name, os.fspath(path), file.read()
    except FileNotFoundError as error:
        raise FileNotFoundError(error.errno, f"No such file ({advice})", error.filename) from None
