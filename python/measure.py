"""Times the Python package beside SudachiPy and the command line, and watches its memory.

usage: measure.py PATH/TO/kuzure TEXT[.gz] [CALLS]

Needs the packages kuzure, sudachipy and sudachidict-core. Each time is the best of five runs, taken in turns.
"""

import gzip
import itertools
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import sudachipy

import kuzure

RUNS = 5
COPIES = 10
FIRST_CALL = (
    "import time; start = time.perf_counter(); import kuzure; kuzure.analyze('すげー速い');"
    "print(time.perf_counter() - start)"
)


def best(*jobs: Callable[[], object]) -> list[float]:
    def seconds(job: Callable[[], object]) -> float:
        start = time.perf_counter()
        job()
        return time.perf_counter() - start

    return [min(times) for times in zip(*([seconds(job) for job in jobs] for _ in range(RUNS)), strict=True)]


def tokens(lines: list[str]) -> None:
    sudachi = sudachipy.Dictionary().create()

    def ours() -> None:
        for line in lines:
            for token in kuzure.analyze(line):
                _ = token.surface, token.pos, token.key

    def theirs() -> None:
        for line in lines:
            for word in sudachi.tokenize(line):
                _ = word.surface(), word.part_of_speech(), word.normalized_form()

    mine, other = best(ours, theirs)
    print(f"surface, tag and key: {len(lines) / mine:,.0f} lines/s, SudachiPy {len(lines) / other:,.0f}", end="")
    print(f": {other / mine:.2f} times")


def normalizing(command: str, lines: list[str]) -> None:
    with tempfile.NamedTemporaryFile("w", encoding="utf-8") as file:
        file.write("\n".join(lines) + "\n")
        file.flush()
        mine, other = best(
            lambda: kuzure.normalize_many(lines),
            lambda: subprocess.run([command, "normalize", file.name], stdout=subprocess.DEVNULL, check=True),
        )
    print(f"normalize_many: {len(lines) / mine:,.0f} lines/s, the command {len(lines) / other:,.0f}", end="")
    print(f": {other / mine:.0%}")


def start_up() -> None:
    seconds = min(float(subprocess.check_output([sys.executable, "-c", FIRST_CALL])) for _ in range(RUNS))
    print(f"import and first call: {seconds * 1000:.0f} ms")


def memory(lines: list[str], calls: int) -> None:
    functions = itertools.cycle([kuzure.normalize, kuzure.analyze, kuzure.read])
    work = zip(functions, itertools.cycle(lines))
    peaks = []
    for _ in range(RUNS):
        for function, line in itertools.islice(work, calls // RUNS):
            function(line)
        peaks.append(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss >> 10)
    print(f"peak MiB after each fifth of {calls:,} calls:", *peaks)


def main() -> None:
    if len(sys.argv) < 3:
        sys.exit(__doc__)
    data = Path(sys.argv[2]).read_bytes()
    lines = (gzip.decompress(data) if sys.argv[2].endswith(".gz") else data).decode().rstrip("\n").split("\n")
    memory(lines, int(sys.argv[3]) if len(sys.argv) > 3 else 10_000_000)
    start_up()
    tokens(lines)
    normalizing(sys.argv[1], lines * COPIES)


if __name__ == "__main__":
    main()
