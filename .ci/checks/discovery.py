"""Measures `kuzure discover` on a text in UTF-8, and fails if it falls short.

usage: discovery.py KUZURE TEXT [OPTION...]    The options go to every run of discover.
"""

import random
import re
import subprocess
import sys
import unicodedata
from collections import Counter
from pathlib import Path

LEAST_PRECISION = {"る": 90, "い": 85}
MUST_FIND = ["バズる", "ポチる", "ミスる", "バグる", "テンパる", "エモい", "エグい", "ムズい"]
NOUNS_REPLACED = 1000
KATAKANA = re.compile("[ァ-ヺ][ァ-ヺー]*")

# A word's kind, score and count, by lemma.
Words = dict[str, list[str]]


def discover(text: str) -> Words:
    command = [sys.argv[1], "discover", "--all", "--format", "tsv", *sys.argv[3:]]
    output = subprocess.run(command, input=text.encode(), stdout=subprocess.PIPE, check=True).stdout
    rows = [line.split("\t") for line in output.decode().split("\n")[:-1]]
    return {row[0]: row[1:4] for row in rows}


def precision(name: str, lemmas: set[str], real: set[str]) -> float:
    share = 100 * len(lemmas & real) / max(len(lemmas), 1)
    print(f"{name}: {len(lemmas & real)} of {len(lemmas)} right, {share:.1f}%")
    return share


def check_precision(text: str, found: Words) -> list[str]:
    lines = Path(__file__).with_name("discovery-words.txt").read_text(encoding="utf-8").splitlines()
    real = {word for line in lines if not line.startswith("#") for word in line.split()}
    faults = [f"{word} is not found" for word in MUST_FIND if word not in found]
    for ending, least in LEAST_PRECISION.items():
        precision(f"rule, katakana + {ending}", set(re.findall(KATAKANA.pattern + ending, text)), real)
        if precision(f"discover, {ending}", {word for word in found if word.endswith(ending)}, real) < least:
            faults.append(f"precision for {ending} is below {least}%")
    print("counted as wrong:", *sorted(found.keys() - real))
    return faults


def check_made_up_stems(text: str, found: Words) -> list[str]:
    stems = sorted({lemma[:-1] for lemma in found})
    common = [run for run, _ in Counter(KATAKANA.findall(text)).most_common() if len(run) > 1]
    nouns = [run for run in common if run.rstrip("ッ") not in stems][:NOUNS_REPLACED]
    letters = "ヌゾポヒゲムヂビザペグモネヨ"
    pool = [a + b + c for a in letters for b in letters for c in letters if a != b != c and a + b + c not in text]
    made_up: dict[str, str] = dict(zip(stems + nouns, random.Random(1).sample(pool, len(stems + nouns)), strict=True))

    def replace(match: re.Match[str]) -> str:
        stem = match[0].rstrip("ッ")
        return made_up.get(stem, stem) + match[0][len(stem) :]

    again = discover(KATAKANA.sub(replace, text))
    lost = [lemma for lemma in found if made_up[lemma[:-1]] + lemma[-1] not in again]
    moved = [lemma for lemma, was in found.items() if again.get(made_up[lemma[:-1]] + lemma[-1], was)[:2] != was[:2]]
    let_in = [noun for noun in nouns if any(made_up[noun] + ending in again for ending in LEAST_PRECISION)]
    print(f"made-up stems: {len(lost)} of {len(found)} words lost, {len(moved)} scores changed")
    print(f"made-up nouns: {len(let_in)} of {len(nouns)} let in")
    return [f"{word} depends on its spelling" for word in lost + moved + let_in]


def main() -> None:
    typed = Path(sys.argv[2]).read_bytes().decode()
    wide = re.sub("[ｦ-ﾟ]+", lambda match: unicodedata.normalize("NFKC", match[0]), typed)
    found = discover(typed)
    faults = check_precision(wide, found) + check_made_up_stems(wide, found)
    sys.exit("\n".join(faults) or None)


if __name__ == "__main__":
    main()
