"""Measures `kuzure discover --kinds all` on made-up words, and fails if it falls short.

usage: discovery-kinds.py KUZURE TEXT [SEED]

Common nouns and predicates of a chat text in UTF-8 are replaced by random strings in each script. It prints how many
are found, and how many of their uses the analyser gets right without and with the user dictionary that discover writes.
"""

import json
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

LEAST_FOUND = 85
LEAST_ANALYSED = 90
NOUNS_OF_A_SCRIPT = 10
COMMON_NOUNS = 500
LINES_ANALYSED = 20_000

KANA = "あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわがぎぐげござじずぜぞだでどばびぶべぼぱぴぷぺぽ"
RUN = re.compile("[一-鿿々]+|[ァ-ヺ][ァ-ヺー]*")

# Each line is the stems of one conjugation, after its ending and the kana that may follow them.
PREDICATES = """
る らりるれろっ 作 帰 乗 売 知 取 困 走 送 残 登 撮 守 怒 座 眠 踊 釣 配 削 貼 塗 戻 語 飾 太 割 光 探 握 頑張 迫 黙 祈 滑 掘 絞 殴 叱 蹴
る るれらたてなま 食べ 覚え 忘れ 考え 調べ 決め 疲れ 育て 捨て 増え 比べ 慣れ 始め 続け 借り
い いくかけさすそ 高 安 寒 暑 怖 強 長 広 狭 甘 深 若 遠 弱 痛 軽 濃 薄 古 暗
す さしすせそ 探 消 押 貸 渡 隠 壊 試 倒 残 直 戻
く かきくけこい 書 聞 働 置 描 焼 泣 磨
む まみむめもん 読 飲 住 悩 頼
ぐ がぎぐげごい 泳 稼
ぶ ばびぶべぼん 選 遊 呼
つ たちつてとっ 待 勝
う わいうえおっ 使 買 洗
"""


@dataclass(frozen=True)
class Planted:
    group: str
    stem: str
    ending: str


class Inventor:
    """Makes strings that the text does not hold."""

    def __init__(self, text: str, seed: int) -> None:
        self.text, self.random, self.made = text, random.Random(seed), set[str]()
        self.common_kanji = [c for c, _ in Counter(re.findall("[一-鿿]", text)).most_common(2000)]

    def letters(self, alphabet: str | list[str], *lengths: int) -> str:
        return "".join(self.random.choices(alphabet, k=self.random.choice(lengths)))

    def hiragana(self, *lengths: int) -> str:
        return self.letters(KANA, *lengths)

    def katakana(self, *lengths: int) -> str:
        return "".join(chr(ord(c) + ord("ァ") - ord("ぁ")) for c in self.hiragana(*lengths))

    def kanji(self, *lengths: int) -> str:
        return self.letters(self.common_kanji, *lengths)

    def latin(self, *lengths: int) -> str:
        return self.letters("abcdefghijklmnopqrstuvxyz", *lengths)

    def mixed(self) -> str:
        parts = [self.kanji(1), self.random.choice([self.katakana, self.hiragana])(2)]
        return "".join(self.random.sample(parts, 2))

    def new(self, make: Callable[[], str]) -> str:
        while (string := make()) in self.made or string in self.text:
            pass
        self.made.add(string)
        return string


def kuzure(text: str, *arguments: str) -> list[str]:
    done = subprocess.run([sys.argv[1], *arguments], input=text.encode(), stdout=subprocess.PIPE, check=True)
    return done.stdout.decode().split("\n")[:-1]


def plant(text: str, seed: int) -> tuple[str, list[Planted]]:
    inventor = Inventor(text, seed)
    scripts: dict[str, Callable[[], str]] = {
        "hiragana": lambda: inventor.hiragana(3, 4),
        "kanji": lambda: inventor.kanji(2, 3),
        "Latin": lambda: inventor.latin(3, 4, 5),
        "mixed": inventor.mixed,
        "katakana": lambda: inventor.katakana(3, 4, 5),
    }
    objects = Counter(run for run in re.findall(f"({RUN.pattern})を", text) if len(run) > 1)
    common = [noun for noun, _ in objects.most_common(COMMON_NOUNS)]
    nouns = {
        noun: Planted(f"nouns, {script}", inventor.new(scripts[script]), "")
        for noun, script in zip(inventor.random.sample(common, 50), [*scripts] * NOUNS_OF_A_SCRIPT, strict=True)
    }
    rows = [line.split() for line in PREDICATES.strip().split("\n")]
    stems = list({stem: (stem, ending, forms) for ending, forms, *stems in rows for stem in stems}.values())
    predicates = {
        stem: (forms, Planted(f"predicates, {script}", inventor.new(scripts[script]), ending))
        for (stem, ending, forms), script in zip(inventor.random.sample(stems, 100), [*scripts] * 20, strict=True)
    }
    ways = "|".join(f"{stem}(?=[{forms}])" for stem, (forms, _) in predicates.items())
    text = RUN.sub(lambda run: nouns[run[0]].stem if run[0] in nouns else run[0], text)
    text = re.sub(f"(?=[一-鿿])(?<![一-鿿])(?:{ways})", lambda stem: predicates[stem[0]][1].stem, text)
    return text, [*nouns.values(), *(word for _, word in predicates.values())]


def check_found(planted: list[Planted], dictionary: list[str]) -> list[str]:
    found = {(line.split(",")[0], ",名詞" in line) for line in dictionary}
    missed = [word for word in planted if (word.stem + word.ending, not word.ending) not in found]
    for group, size in Counter(word.group for word in planted).items():
        lost = [word.stem + word.ending for word in missed if word.group == group]
        print(f"{group}: {size - len(lost)} of {size} found", *lost)
    faults = []
    for kind in ("nouns", "predicates"):
        lost_share = sum(kind in word.group for word in missed) / sum(kind in word.group for word in planted)
        if 100 * (1 - lost_share) < LEAST_FOUND:
            faults.append(f"fewer than {LEAST_FOUND}% of the made-up {kind} are found")
    return faults


def analysed_share(lines: list[str], stems: re.Pattern[str], lemmas: dict[str, str], *options: str) -> float:
    """The share of uses at which a token starts that has the made-up word as its lemma."""
    right = uses = 0
    for line, result in zip(lines, kuzure("\n".join(lines), "analyze", "--format", "jsonl", *options), strict=True):
        tokens = {token["start"]: token["lemma"] for token in json.loads(result)["tokens"]}
        for use in stems.finditer(line):
            uses += 1
            right += tokens.get(use.start()) == lemmas[use[0]]
    return 100 * right / uses


def check_analysis(text: str, planted: list[Planted], dictionary: list[str]) -> list[str]:
    lemmas = {word.stem: word.stem + word.ending for word in planted}
    stems = re.compile("|".join(sorted(lemmas, key=len, reverse=True)))
    plain = [line for line in text.split("\n") if max(line, default=" ") <= "\uffff" and stems.search(line)]
    lines = random.Random(0).sample(plain, min(len(plain), LINES_ANALYSED))
    with tempfile.NamedTemporaryFile("w", encoding="utf-8", suffix=".csv") as words:
        print(*dictionary, sep="\n", file=words, flush=True)
        before = analysed_share(lines, stems, lemmas)
        after = analysed_share(lines, stems, lemmas, "--user-dict", words.name)
    print(f"uses analysed right: {before:.1f}%, and with the user dictionary {after:.1f}%")
    return [f"fewer than {LEAST_ANALYSED}% of the uses are analysed right"] if after < LEAST_ANALYSED else []


def main() -> None:
    text, planted = plant(Path(sys.argv[2]).read_bytes().decode(), int(sys.argv[3]) if sys.argv[3:] else 1)
    dictionary = kuzure(text, "discover", "--kinds", "all", "--format", "user-dict")
    sys.exit("\n".join(check_found(planted, dictionary) + check_analysis(text, planted, dictionary)) or None)


if __name__ == "__main__":
    main()
