"""Each scenario runs in a Python of its own, so that a hang is a failure and not the end of the tests."""

import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import kuzure

# Only a hang takes this long.
PATIENCE_SECONDS = 240

OPENING = """
import multiprocessing, os, resource, threading
import kuzure

analyzer = kuzure.Analyzer(words=["ぽよぽ,名詞,ぽよぽ,ポヨポ"])

def work(_=None):
    # Finding variants allocates, so the library's garbage collector runs.
    for _ in range(3):
        assert analyzer.find_variants("サーバーとサーバを使う。\\n" * 3000)
    assert set(analyzer.normalize_many(["すげーぽよぽ"] * 9000, threads=2)) == {"すごいポヨポ"}
"""


def run(folder: Path, scenario: str) -> None:
    script = folder / "scenario.py"
    script.write_text(f"{OPENING}\nif __name__ == '__main__':{scenario}", encoding="utf-8")
    with subprocess.Popen([sys.executable, "-W", "ignore", script], start_new_session=True) as process:
        try:
            assert process.wait(PATIENCE_SECONDS) == 0
        except subprocess.TimeoutExpired:
            os.killpg(process.pid, signal.SIGKILL)
            raise


def test_threads_share_an_analyzer() -> None:
    texts = [f"{number}回もすげー" * (number % 7) for number in range(4000)]

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(kuzure.analyze, texts)) == [kuzure.analyze(text) for text in texts]


@pytest.mark.parametrize("method", ["fork", "spawn", "forkserver"])
def test_a_pool_works_after_its_parent_has(tmp_path: Path, method: str) -> None:
    run(
        tmp_path,
        f"""
        work()
        with multiprocessing.get_context("{method}").Pool(2) as pool:
            pool.map(work, range(2))
            assert pool.map(analyzer.normalize, ["ぽよぽ"] * 50) == ["ポヨポ"] * 50
            assert pool.apply(kuzure.analyze, ["すげー"]) == kuzure.analyze("すげー")
        work()
        """,
    )


def test_children_and_grandchildren_work_when_forked_in_the_middle_of_a_call(tmp_path: Path) -> None:
    run(
        tmp_path,
        """
        def forked(job):
            child = multiprocessing.get_context("fork").Process(target=job)
            child.start()
            child.join()
            assert child.exitcode == 0

        def stay_busy():
            while True:
                analyzer.find_variants("サーバーとサーバを使う。" * 3000)

        def parent():
            work()
            forked(work)

        def daemon():
            os.closerange(3, 1000)
            work()

        threading.Thread(target=stay_busy, daemon=True).start()
        work()
        for job in (work, parent, daemon, work):
            forked(job)
        """,
    )


def test_memory_stays_flat_over_calls_and_analyzers(tmp_path: Path) -> None:
    run(
        tmp_path,
        """
        def peak_mib():
            for number in range(20_000):
                kuzure.analyze(f"{number}番のヌポ{number}がすげー")
            for number in range(200):
                kuzure.Analyzer(names=[f"名{number}"]).analyze("すげー")
            return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss >> 10

        peaks = [peak_mib() for _ in range(6)]
        assert peaks[-1] < peaks[2] + 10, peaks
        """,
    )
