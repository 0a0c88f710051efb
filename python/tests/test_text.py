import math
import re

import numpy as np
import pandas as pd
import pytest

import kuzure

AWKWARD = [
    "",
    " ",
    "\0",
    "https://example.com/" + "é" * 70,
    "猫\0が\0\0いる",
    "😀𠮷田さん👨‍👩‍👧",
    "一行目\r\n\n二行目\r",
    "\ufeff猫\u2028犬",
    "猫\ud83dが",
    "\ud83d\ude00",
    "\udc80\udc80\udc80\udc80猫\U000f0000\0",
]


def test_a_token_has_the_words_fields() -> None:
    token = kuzure.analyze("😀すげー速い")[1]

    assert (token.surface, token.start, token.end, token.unknown) == ("すげー", 1, 4, False)
    assert (token.lemma, token.reading, token.normal) == ("すごい", "すごい", "すごい")
    assert token.key == kuzure.analyze("凄い")[0].key
    assert (token.pos.tag, token.pos.conjugation_form) == ("形容詞", "基本形")
    assert repr(token).startswith("Token(surface='すげー', lemma='すごい'")
    assert str(token) == "すげー"


@pytest.mark.parametrize("text", AWKWARD, ids=ascii)
def test_any_string_survives(text: str) -> None:
    tokens = kuzure.analyze(text)

    assert "".join(token.surface for token in tokens) == text
    assert all(text[token.start : token.end] == token.surface for token in tokens)
    assert "".join(token.normal for token in tokens) == kuzure.normalize(text)
    assert "".join(kuzure.sentences(text)) == text
    assert kuzure.unify(text) == text
    for result in (kuzure.normalize(text), kuzure.read(text)):
        assert re.findall("[\0\ud800-\udfff]", result) == re.findall("[\0\ud800-\udfff]", text)


def test_text_is_read_in_each_format() -> None:
    assert kuzure.read("猫を見てる") == "ねこをみている"
    assert kuzure.Analyzer(level="none").read("猫を見てる") == "ねこをみてる"
    assert kuzure.read("食べる", "furigana") == "食《た》べる"
    assert "<ruby>" in kuzure.read_many(["食べる"], "html")[0]
    with pytest.raises(kuzure.KuzureError, match="kana, furigana, html"):
        kuzure.read("猫", "romaji")


def test_sentences_end_as_in_chat() -> None:
    assert kuzure.sentences("😀猫だ。楽しかった♪また行く") == ["😀猫だ。", "楽しかった♪", "また行く"]


def test_keys_leave_out_white_space_and_other_tags() -> None:
    assert kuzure.keys("猫 と\n犬") == ["猫", "と", "犬"]
    assert kuzure.keys("猫が走った", tags=["普通名詞", "動詞"]) == ["猫", "走る"]
    assert kuzure.keys("猫が走った", tags="動詞") == ["走る"]


def test_variants_have_their_places() -> None:
    text = "サーバーとサーバー\n😀\ud83dのサーバ"

    (group,) = kuzure.find_variants(text)

    assert (group.preferred, group.kind) == ("サーバー", "katakana")
    assert group.forms[1] == ("サーバ", [(2, 4)])
    assert group.edits == [(2, 4, "サーバ", "サーバー", "certain")]
    assert kuzure.unify(text) == text + "ー"
    assert kuzure.Analyzer(prefer=["サーバ"]).unify(text) == text.replace("ー", "").replace("サバ", "サーバ")
    assert kuzure.Analyzer(ignore=["サーバ"]).find_variants(text) == []
    assert kuzure.Analyzer(off=["katakana"], rules=["と → や"]).unify(text) == text.replace("と", "や")


def test_doubtful_edits_are_made_only_when_asked_for() -> None:
    text = "Webを見る。Webで探す。ウェブに載せる。"

    assert kuzure.unify(text) == text
    assert kuzure.unify(text, doubtful=True) == text.replace("ウェブ", "Web")


@pytest.mark.parametrize(
    ("value", "message"),
    [
        (None, "missing .None.*na_action"),
        (math.nan, "missing .nan"),
        (pd.NA, "missing .<NA>"),
        ("猫".encode(), "decode it"),
        (3, "must be str, not int"),
        (["猫"], "_many"),
    ],
)
def test_what_is_not_text_is_named(value: object, message: str) -> None:
    with pytest.raises(TypeError, match=message):
        kuzure.normalize(value)


@pytest.mark.parametrize("name", ["analyze", "normalize", "read"])
@pytest.mark.parametrize("threads", [1, 3])
def test_many_texts_give_what_each_gives(name: str, threads: int) -> None:
    one, many = getattr(kuzure, name), getattr(kuzure, f"{name}_many")
    texts = [f"{number}個もらったよー\n" if number % 9 else "" for number in range(6000)]
    texts[2500:2500] = [None, math.nan]
    texts += [*AWKWARD, pd.NA]

    assert many(iter(texts), threads=threads) == [one(text) if isinstance(text, str) else None for text in texts]


@pytest.mark.parametrize("column", [pd.Series, np.array, tuple, lambda texts: pd.Series(texts, dtype="string")])
def test_any_column_can_be_given(column: type) -> None:
    assert kuzure.normalize_many(column(["すげー", None])) == ["すごい", None]
    assert kuzure.normalize_many(column([None])) == [None]
    assert kuzure.normalize_many(column([])) == []


def test_many_texts_must_be_many_and_text() -> None:
    with pytest.raises(TypeError, match="not one str"):
        kuzure.normalize_many("猫")
    with pytest.raises(TypeError, match="not one DataFrame"):
        kuzure.normalize_many(pd.DataFrame({"text": ["猫"]}))
    with pytest.raises(TypeError, match="item 20000 of the texts must be str, not int"):
        kuzure.normalize_many(["猫"] * 20000 + [7])
    with pytest.raises(ValueError, match="at least 1"):
        kuzure.normalize_many(["猫"], threads=0)
