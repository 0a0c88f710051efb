"""The package agrees with the command line in $KUZURE, on the text in $DATA/wild, and with its manual."""

import doctest
import gzip
import json
import os
import re
import subprocess
from pathlib import Path

import pytest

import kuzure

ROOT = Path(__file__).parents[2]


def command(*arguments: str, lines: list[str]) -> list[str]:
    text = "".join(f"{line}\n" for line in lines).encode()
    return subprocess.check_output([os.environ["KUZURE"], *arguments], input=text).decode().split("\n")[:-1]


@pytest.fixture(scope="module")
def lines() -> list[str]:
    if not {"KUZURE", "DATA"} <= os.environ.keys():
        pytest.skip("needs KUZURE and DATA")
    wild = Path(os.environ["DATA"], "wild")
    labelled = [row.split("\t")[0] for row in (wild / "dev.tsv").read_text(encoding="utf-8").split("\n")]
    return labelled + re.split("\r\n?|\n", gzip.decompress((wild / "unlabelled.txt.gz").read_bytes()).decode())


@pytest.mark.parametrize("name", ["normalize", "read"])
def test_lines_are_rewritten_as_by_the_command(lines: list[str], name: str) -> None:
    assert getattr(kuzure, f"{name}_many")(lines) == command(name, lines=lines)


def test_tokens_are_the_commands(lines: list[str]) -> None:
    for line, printed in zip(lines, command("analyze", "--format", "jsonl", lines=lines), strict=True):
        theirs = [{**token, "pos": tuple(token["pos"])} for token in json.loads(printed)["tokens"]]
        assert kuzure.analyze(line) == [tuple(map(token.get, kuzure.Token._fields)) for token in theirs]


@pytest.mark.parametrize("page", ["docs/python.md", "README.md", "README.ja.md", "python/kuzure/__init__.py"])
def test_the_examples_print_what_they_show(page: str) -> None:
    text = re.sub('^(```|""").*', "", (ROOT / page).read_text(encoding="utf-8"), flags=re.MULTILINE)
    examples = doctest.DocTestParser().get_doctest(text, {}, page, page, 0)

    result = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE).run(examples)

    assert (result.failed, result.attempted) == (0, text.count("\n>>> "))


def test_the_version_is_the_projects() -> None:
    assert f"<Version>{kuzure.__version__}</Version>" in (ROOT / "Directory.Build.props").read_text(encoding="utf-8")
