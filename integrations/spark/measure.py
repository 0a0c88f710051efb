"""Prints what a billion posts cost in core-hours, with kuzure alone and on Spark, as a Markdown table.

usage: taskset -c 0 python measure.py KUZURE TEXT[.gz] [POSTS]

TEXT has a post on each line, and is repeated up to POSTS lines (default: 1000000). With everything on one core,
a second of wall time is a core-second, whichever process spends it.
"""

import gzip
import itertools
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from pyspark.sql import SparkSession

import kuzure_spark

COMMANDS = {
    "analyze": ["analyze", "--format", "jsonl"],
    "normalize": ["normalize"],
    "discover": ["discover"],
    "variants": ["variants", "find"],
}


def core_hours(work: Callable[[], object], posts: int) -> float:
    start = time.perf_counter()
    work()
    return (time.perf_counter() - start) / posts * 1e9 / 3600


def repeat(text: str, posts: int, path: Path) -> Path:
    with (gzip.open if text.endswith(".gz") else open)(text, "rb") as source:
        lines = source.read().splitlines()
    path.write_bytes(b"".join(line + b"\n" for line in itertools.islice(itertools.cycle(lines), posts)))
    return path


def run_job(binary: str, command: str, corpus: Path) -> None:
    if kuzure_spark.main([command, str(corpus), "--kuzure", binary, "--output", f"{corpus}.{command}"]) != 0:
        sys.exit(1)


def measure(binary: str, text: str, posts: int, folder: Path) -> None:
    corpus, warm_up = repeat(text, posts, folder / "corpus"), repeat(text, posts // 10, folder / "warm-up")
    size = corpus.stat().st_size
    saved = kuzure_spark.execute([binary, *COMMANDS["variants"], str(warm_up), "--save-counts", "-"])
    print(f"{posts} posts of {size / posts:.0f} bytes on average.")
    print(f"The counts of variants take {len(saved) / warm_up.stat().st_size:.2f} bytes for each byte of text.\n")
    print("| command | core-hours, kuzure alone | core-hours, on Spark | MB/s on Spark |\n|---|---:|---:|---:|")
    for name, command in COMMANDS.items():
        by_itself = partial(subprocess.run, [binary, *command, corpus], stdout=subprocess.DEVNULL, check=True)
        run_job(binary, name, warm_up)
        alone, on_spark = core_hours(by_itself, posts), core_hours(partial(run_job, binary, name, corpus), posts)
        print(
            f"| `{name}` | {alone:.1f} | {on_spark:.1f} | {size / posts * 1000 / (on_spark * 3600):.1f} |", flush=True
        )


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4) or len(os.sched_getaffinity(0)) != 1:
        sys.exit(__doc__)
    builder = (
        SparkSession.builder.master("local[1]").config("spark.ui.enabled", False).config("spark.log.level", "ERROR")
    )
    with builder.config("spark.ui.showConsoleProgress", False).getOrCreate(), tempfile.TemporaryDirectory() as scratch:
        measure(os.path.abspath(sys.argv[1]), sys.argv[2], int(sys.argv[3]) if sys.argv[3:] else 10**6, Path(scratch))
