"""Runs many texts in batches, on a thread for each core."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, TypeVar

from ._texts import is_missing, not_text

T = TypeVar("T")

# A batch takes a millisecond or two: long beside the cost of a call, and short enough to share out evenly.
_BATCH_CHARACTERS = 16_000
_MOST_BATCH_BYTES = 1 << 20
_SAMPLED_TEXTS = 1000


def run_many(
    texts: Iterable[object], batch: Callable[[bytes], list[T]], single: Callable[[str], T], threads: int | None
) -> list[T | None]:
    """Each text's result, in order; None for one that is missing.

    `batch` takes texts in UTF-8 with NULs between them, and `single` those that cannot be put so.
    """
    if isinstance(texts, (str, bytes)) or hasattr(texts, "columns"):
        raise TypeError(f"texts must be a list or a column of strings, not one {type(texts).__name__}")
    if threads is not None and threads < 1:
        raise ValueError(f"threads must be at least 1, not {threads}")

    # A Series or an array is several times faster to convert than to iterate.
    items: list[Any] = texts.tolist() if hasattr(texts, "tolist") else list(texts)

    def run(places: range) -> Sequence[T | None]:
        part = items[places.start : places.stop]
        if (joined := _join(part)) is not None:
            return batch(joined)

        for place, text in enumerate(part, places.start):
            if not isinstance(text, str) and not is_missing(text):
                raise not_text(text, f"item {place} of the texts")
        present = [text for text in part if isinstance(text, str)]
        joined = _join(present)
        results = map(single, present) if joined is None else iter(batch(joined))
        return [next(results) if isinstance(text, str) else None for text in part]

    merged: list[T | None] = []
    for results in _in_parallel(run, _batches(items), threads or _cores()):
        merged += results
    return merged


def _join(texts: list[str]) -> bytes | None:
    """None if one is no string, or has a NUL or a lone surrogate, or if they are far longer than the sample."""
    try:
        joined = "\0".join(texts).encode()
    except (TypeError, UnicodeEncodeError):
        return None
    return joined if len(joined) <= _MOST_BATCH_BYTES and joined.count(0) == len(texts) - 1 else None


def _batches(items: list[Any]) -> list[range]:
    sample = items[:: len(items) // _SAMPLED_TEXTS + 1]
    characters = sum(len(text) + 1 if isinstance(text, str) else 1 for text in sample)
    size = max(1, _BATCH_CHARACTERS * len(sample) // max(characters, 1))
    return [range(start, start + size) for start in range(0, len(items), size)]


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _in_parallel(run: Callable[[range], T], batches: list[range], threads: int) -> Iterator[T]:
    if threads == 1 or len(batches) <= 1:
        yield from map(run, batches)
        return

    # Importing this takes longer than importing the rest of the package.
    from concurrent.futures import ThreadPoolExecutor

    pool = ThreadPoolExecutor(threads, "kuzure")
    try:
        yield from pool.map(run, batches)
    finally:
        pool.shutdown(cancel_futures=True)
