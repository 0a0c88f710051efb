"""Plants the pairs of spellings that editors unified in sentences, and counts those that `variants find` groups.

usage: editor-pairs.py KUZURE MANUALS AT_LEAST

A pair's sentence is the first of the manuals that has one of the two as whole words, or else a fixed one. All the
sentences make one text, with the first spelling twice and the second once.
"""

import json
import re
import subprocess
import sys
import tarfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

kuzure, manuals, at_least = sys.argv[1], Path(sys.argv[2]), int(sys.argv[3])
PLAIN_SENTENCE = re.compile(r"[^\s。`*\[\]()（）「」<>|#:：][^\n。`*\[\]()（）「」<>|#:：]{8,60}。")
CANDIDATES = 20


def run(lines: list[str], *command: str) -> list[dict[str, Any]]:
    done = subprocess.run([kuzure, *command], input="\n".join(lines), text=True, capture_output=True, check=True)
    return [json.loads(line) for line in done.stdout.splitlines()]


def sentences() -> Iterator[str]:
    for path in sorted(manuals.glob("*.tar.gz")):
        with tarfile.open(path) as archive:
            for member in sorted(archive, key=lambda member: member.name):
                if member.name.endswith(".md") and (file := archive.extractfile(member)):
                    parts = re.split(r"(?<=[\n。])", file.read().decode())
                    yield from filter(PLAIN_SENTENCE.fullmatch, parts)


def frame(pair: tuple[str, str]) -> tuple[str, str]:
    for word, sentence in candidates[pair]:
        start = sentence.index(word)
        if {start, start + len(word)} <= edges[sentence]:
            return sentence[:start], sentence[start + len(word) :]
    is_verb = all(re.search("[うくぐすつぶむる]$", word) for word in pair)
    return ("値を", "関数がある。") if is_verb else ("これは", "の説明です。")


def is_grouped(group: dict[str, Any], first_line: int, before: str, pair: tuple[str, str]) -> bool:
    def forms_at(line: int, word: str) -> set[str]:
        # The word may be the end of a compound: 学び始める.
        columns = range(len(before) - 1, len(before) + len(word) + 1)
        places = ((form["text"], place) for form in group["forms"] for place in form["places"])
        return {text for text, place in places if place["line"] == line and place["column"] in columns}

    first, second = forms_at(first_line, pair[0]), forms_at(first_line + 2, pair[1])
    return bool(first and second and first != second)


rows = [line.split("\t") for line in (manuals / "editor-pairs.tsv").read_text().splitlines()]
pairs = [(a, b) for a, b, kind in rows if kind != "synonym"]
prose = list(sentences())

# The spelling with more kana is looked for first: a kanji may be another word (3時).
candidates = {
    pair: [
        (word, sentence)
        for word in sorted(pair, key=len, reverse=True)
        for sentence in [sentence for sentence in prose if word in sentence][:CANDIDATES]
    ]
    for pair in pairs
}
asked = sorted({sentence for found in candidates.values() for _, sentence in found})
analyses = run(asked, "analyze", "--level", "none", "--format", "jsonl")
edges = {line: {token["start"] for token in row["tokens"]} for line, row in zip(asked, analyses, strict=True)}

frames = [frame(pair) for pair in pairs]
text = [before + word + after for (a, b), (before, after) in zip(pairs, frames, strict=True) for word in (a, a, b)]
groups = run(text, "variants", "find", "--format", "jsonl", "--config", "none")
missed = [
    f"{before}{{{'|'.join(pair)}}}{after}"
    for i, (pair, (before, after)) in enumerate(zip(pairs, frames, strict=True))
    if not any(is_grouped(group, 3 * i + 1, before, pair) for group in groups)
]
print(*missed, f"editors' pairs: {len(pairs) - len(missed)} of {len(pairs)} found", sep="\n")
sys.exit(len(pairs) - len(missed) < at_least)
