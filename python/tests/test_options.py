import copy
import pickle
from pathlib import Path

import pytest

import kuzure
from kuzure import Analyzer, KuzureError

MODEL = Path(__file__).parents[2] / "model" / "default.kzm"
WORD = "ぽよぽ,名詞,ぽよぽ,ポヨポ"


@pytest.mark.parametrize(
    ("options", "normal"),
    [
        ({}, "すごい、ぽよぽを見ている"),
        ({"level": "none"}, "すげー、ぽよぽを見てる"),
        ({"level": "spelling", "method": "joint", "model": MODEL}, "すごい、ぽよぽを見てる"),
        ({"words": [WORD], "names": iter(["すげー"])}, "すげー、ポヨポを見ている"),
        (dict.fromkeys(["level", "method", "model", "user_dict", "names"]), "すごい、ぽよぽを見ている"),
    ],
)
def test_options_change_the_result(options: dict, normal: str) -> None:
    assert Analyzer(**options).normalize("すげー、ぽよぽを見てる") == normal


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932", "euc-jp"])
def test_a_copy_needs_no_files_however_they_were_saved(tmp_path: Path, encoding: str) -> None:
    words, names = tmp_path / "単語.csv", tmp_path / "names.txt"
    words.write_bytes(f"{WORD}\r\n".encode(encoding))
    names.write_bytes("すげー\r\n".encode(encoding))
    analyzer = Analyzer(user_dict=[words], names=str(names))
    words.unlink()
    names.unlink()

    for each in (analyzer, pickle.loads(pickle.dumps(analyzer)), copy.deepcopy(analyzer)):
        assert each.normalize("すげー、ぽよぽ") == "すげー、ポヨポ"


def test_results_and_functions_can_be_pickled() -> None:
    tokens = kuzure.analyze("すげー速い")

    assert pickle.loads(pickle.dumps(tokens))[0].pos.tag == "形容詞"
    assert pickle.loads(pickle.dumps(kuzure.analyze))("すげー速い") == tokens


def test_the_repr_shows_the_options() -> None:
    assert repr(Analyzer()) == "Analyzer()"
    assert repr(Analyzer(level="none", names=["さくら"])) == "Analyzer(level='none', names='<names>')"


@pytest.mark.parametrize(
    ("options", "error", "message"),
    [
        ({"level": "high"}, KuzureError, "'high' is no level; choose from none, spelling, standard"),
        ({"method": "guess"}, KuzureError, "joint, crf, both"),
        ({"model": "absent.kzm"}, FileNotFoundError, "absent.kzm"),
        ({"model": __file__}, KuzureError, "test_options.py: .*model"),
        ({"user_dict": [WORD]}, FileNotFoundError, "words="),
        ({"names": "さくら"}, FileNotFoundError, "names="),
        ({"names": ["さくら", None]}, TypeError, "item 1 of names"),
        ({"words": ["猫", "犬,no tag"]}, KuzureError, "<words>:2: "),
    ],
)
def test_a_bad_option_is_reported_at_once(options: dict, error: type[Exception], message: str) -> None:
    with pytest.raises(error, match=message):
        Analyzer(**options)
