"""Each result on Spark is compared with what the same binary gives on one machine."""

import gzip
import json
import os
import shlex
import subprocess
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from pyspark.sql import SparkSession

import kuzure_spark
from kuzure_spark import Kuzure, main, read_text

pytestmark = pytest.mark.usefixtures("spark")

KUZURE = os.environ["KUZURE"]
MODEL = Path(__file__).parents[2] / "model" / "default.kzm"
FIRST = [
    "きょーがっこーはないよっ。",
    "サーバーの設定について問い合わせをした。",
    "",
    "この動画バズってるしエモいね😀",
    "ググったらすぐ出た",
]
SECOND = ["サーバの設定について問合せをした。", "バズらないとエモくない", "すげーうまかったっす", "ググればわかる"]
TEXTS = [
    "すごーい\nねむーい\r\nたのしー",
    None,
    "",
    '"引用"\t\\ と\u2028区切り\x00😀',
    "\ufeffサーバーとサーバーの設定",
    "一行目\nサーバの設定",
    "ぽよぽよ丸とぬるぽ太郎がもふもふ亭に来た",
]


def alone(*arguments: str | Path, text: str = "") -> str:
    return subprocess.run([KUZURE, *arguments], input=text.encode(), stdout=subprocess.PIPE, check=True).stdout.decode()


def objects(jsonl: str) -> list[dict]:
    return [json.loads(line) for line in jsonl.split("\n")[:-1]]


def job(*arguments: str | Path, binary: str | Path = KUZURE) -> int:
    return main([*map(str, arguments), "--kuzure", str(binary)])


def rows_of(folder: Path, *order: str) -> list[dict]:
    return sorted(pq.read_table(folder).to_pylist(), key=lambda row: [row[name] for name in order])


def as_json_lines(texts: list[str | None]) -> str:
    return "".join(json.dumps({"text": text}) + "\n" for text in texts)


@pytest.fixture
def files(tmp_path: Path) -> list[Path]:
    """One file of several splits, saved as Windows would, and a packed one."""
    plain, packed = tmp_path / "a 会話+1%.txt", tmp_path / "b.txt.gz"
    plain.write_bytes("\r\n".join(FIRST * 20 + SECOND * 8).encode("utf-8-sig"))
    packed.write_bytes(gzip.compress("".join(f"{line}\n" for line in SECOND + FIRST).encode()))
    return [plain, packed]


@pytest.fixture
def posts(tmp_path: Path) -> Path:
    ids = [2**60 + index for index in range(len(TEXTS))]
    pq.write_table(pa.table({"id": ids, "body": TEXTS}), tmp_path / "posts.parquet", row_group_size=3)
    return tmp_path / "posts.parquet"


def test_lines_are_analysed_under_their_file_and_number(files: list[Path], tmp_path: Path) -> None:
    assert job("analyze", *files, "--output", tmp_path / "out") == 0

    assert len(list((tmp_path / "out").glob("*.parquet"))) > 2
    assert rows_of(tmp_path / "out", "file", "line") == [
        {"file": str(file), "line": line, "normalized": result["normalized"], "tokens": result["tokens"]}
        for file in files
        for line, result in enumerate(objects(alone("analyze", file, "--format", "jsonl")), 1)
    ]


def test_a_column_keeps_its_ids_and_is_analysed_with_the_users_files(posts: Path, tmp_path: Path) -> None:
    options: list[str | Path] = ["--model", MODEL, "--level", "spelling"]
    for option, name, content in (
        ("--user-dict", "a/words.csv", "ぽよぽよ丸,名詞,ぽよぽよまる,ポヨ丸\n"),
        ("--user-dict", "b/words.csv", "もふもふ亭,名詞,もふもふてい,モフ亭\n"),
        ("--names", "c/人 名.txt", "ぬるぽ太郎\n"),
    ):
        (tmp_path / name).parent.mkdir()
        (tmp_path / name).write_text(content, encoding="utf-8")
        options += [option, tmp_path / name]

    assert job("analyze", posts, "--column", "body", "--id", "id", *options, "--output", tmp_path / "out") == 0

    expected = objects(alone("analyze", "--format", "jsonl", "--field", "text", *options, text=as_json_lines(TEXTS)))
    rows = rows_of(tmp_path / "out", "id")
    assert rows == [
        {"id": 2**60 + index, "normalized": result.get("normalized"), "tokens": result.get("tokens")}
        for index, result in enumerate(expected)
    ]
    assert {"ぽよぽよ丸", "ぬるぽ太郎", "もふもふ亭"} <= {token["surface"] for token in rows[-1]["tokens"]}


def test_a_column_is_read_with_furigana(posts: Path, tmp_path: Path) -> None:
    assert job("read", posts, "--column", "body", "--format", "furigana", "--output", tmp_path / "out") == 0

    expected = objects(
        alone("read", "--field", "text", "--into", "r", "--format", "furigana", text=as_json_lines(TEXTS))
    )
    readings = [row["reading"] for row in rows_of(tmp_path / "out", "line")]
    assert readings == [result.get("r") for result in expected]
    assert "設定《せってい》" in readings[4]


def test_each_row_keeps_its_own_sentences(spark: SparkSession) -> None:
    texts = ['猫だ。"line":7と言った！犬だ', *TEXTS]
    rows = spark.createDataFrame(list(enumerate(texts)), "id long, text string")

    found = [row.sentences for row in sorted(Kuzure(spark, KUZURE).analyze_sentences(rows).collect())]

    assert [row and "".join(sentence.text for sentence in row) for row in found] == texts
    assert [sentence.normalized for sentence in found[0]] == ["猫だ。", '"line":7と言った！', "犬だ"]
    assert (found[0][2].tokens[0].start, found[0][2].tokens[0].key) == (0, "犬")


def test_null_and_empty_texts_stay_so_in_any_partition(spark: SparkSession) -> None:
    texts = [None] * len(TEXTS) + TEXTS
    rows = spark.sparkContext.parallelize(list(enumerate(texts)), 2).toDF("id long, text string")

    results = sorted(Kuzure(spark, KUZURE).normalize(rows).collect())

    expected = objects(alone("normalize", "--field", "text", text=as_json_lines(texts)))
    assert results == [(index, result["text"]) for index, result in enumerate(expected)]
    assert [row.normalized for row in results[-6:-4]] == [None, ""]


def test_variants_have_their_places_after_merging_on_the_executors(
    files: list[Path], tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.setattr(kuzure_spark, "COUNTS_PER_MERGE", 2)
    (tmp_path / "rules.txt").write_text("動画 → ビデオ\n", encoding="utf-8")
    options = ["--format", "jsonl", "--prefer", "サーバ", "--rules", tmp_path / "rules.txt", "--off", "okurigana"]

    assert job("variants", *files, *options, "--output", tmp_path / "out") == 0

    found = (tmp_path / "out").read_text(encoding="utf-8")
    assert found == alone("variants", "find", *files, *options)
    assert {"サーバ", "ビデオ"} <= {group["preferred"] for group in objects(found)}
    assert "okurigana" not in found


def test_a_noun_is_judged_on_its_uses_in_all_partitions(spark: SparkSession, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setattr(kuzure_spark, "COUNTS_PER_MERGE", 2)
    texts = ["鮫テロが好きです", "昨日は鮫テロを見た", "でも、鮫テロの話をしよう", "鮫テロは怖いよね", "これはヌポる。"]
    rows = spark.sparkContext.parallelize([(text,) for text in texts], len(texts)).toDF("text string")
    report = ["--kinds", "all", "--format", "tsv"]

    found = Kuzure(spark, KUZURE).discover(rows, report)

    assert found == alone("discover", *report, text="\n".join(texts))
    assert "鮫テロ\tnoun\t" in found


def test_variants_of_filtered_rows_are_placed_by_row(spark: SparkSession, posts: Path) -> None:
    rows = kuzure_spark.read_parquet(spark, [str(posts)], "body").where("line not in (1, 4) and text is not null")

    found = Kuzure(spark, KUZURE).find_variants(rows, ["--format", "jsonl"])

    kept = as_json_lines([None if index in (0, 3) else text for index, text in enumerate(TEXTS)])
    assert found == alone("variants", "find", "--field", "text", "--file-name", posts, "--format", "jsonl", text=kept)
    assert {place["line"] for form in objects(found)[0]["forms"] for place in form["places"]} == {5, 6}


@pytest.mark.parametrize("command", ["normalize", "discover"])
def test_a_task_that_fails_once_is_retried_and_counted_once(
    spark: SparkSession, files: list[Path], tmp_path: Path, command: str
) -> None:
    # The first run on an executor prints its whole result and then fails. Each run notes where its copy lies.
    flaky, log, failed = tmp_path / "flaky", tmp_path / "copies", tmp_path / "failed"
    flaky.write_text(f"""#!/bin/sh
        {shlex.quote(KUZURE)} "$@" || exit
        [ "$0" = {shlex.quote(str(flaky))} ] && exit
        echo "$0" >>{shlex.quote(str(log))}
        ! mkdir {shlex.quote(str(failed))}
    """)
    flaky.chmod(0o755)
    spark.sparkContext.setJobGroup(f"retry {command}", "")
    report = ["--all", "--format", "tsv"] if command == "discover" else []

    assert job(command, *files, *report, "--output", tmp_path / "out", binary=flaky) == 0

    if command == "discover":
        result = (tmp_path / "out").read_text(encoding="utf-8")
        assert "バズる\t" in result
    else:
        result = "".join(row["normalized"] + "\n" for row in rows_of(tmp_path / "out", "file", "line"))
    assert result == alone(command, *files, *report)
    tracker = spark.sparkContext.statusTracker()
    jobs = [tracker.getJobInfo(number) for number in tracker.getJobIdsForGroup(f"retry {command}")]
    stages = [tracker.getStageInfo(number) for info in jobs if info for number in info.stageIds]
    assert sum(stage.numFailedTasks for stage in stages if stage) == 1
    assert len(set(log.read_text().splitlines())) == 2, "each executor runs a copy of its own"


def test_a_folder_is_read_to_any_depth_and_each_file_once(spark: SparkSession, tmp_path: Path) -> None:
    (tmp_path / "may").mkdir()
    (tmp_path / "a.txt").write_bytes(b"one\rtwo")
    (tmp_path / "may" / "b.txt").write_bytes(b"three\n")

    rows = read_text(spark, [str(tmp_path), str(tmp_path / "a.txt")]).collect()

    assert sorted(rows) == [
        (f"{tmp_path}/a.txt", 1, "one"),
        (f"{tmp_path}/a.txt", 2, "two"),
        (f"{tmp_path}/may/b.txt", 1, "three"),
    ]


def test_an_empty_file_has_no_lines_and_no_words(spark: SparkSession, tmp_path: Path) -> None:
    (tmp_path / "empty.txt").touch()
    rows = read_text(spark, [str(tmp_path / "empty.txt")])

    assert Kuzure(spark, KUZURE).discover(rows, ["--format", "tsv"]) == ""


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("normalize old.txt", "old.txt:601: the line is not valid UTF-8"),
        ("normalize absent.txt", "Path does not exist"),
        ("normalize posts.parquet --column title", "`title` cannot be resolved"),
        ("normalize posts.parquet --column id", "no string column"),
        ("normalize posts.parquet --column body --level high", "--level"),
        ("discover posts.parquet --column body --user-dict absent.csv", "absent.csv"),
        ("normalize long.parquet --column body --id id", "the row {'id': 8}: the line is longer than"),
    ],
)
@pytest.mark.usefixtures("posts")
def test_bad_input_gets_one_line(
    tmp_path: Path, capsys: pytest.CaptureFixture[str], arguments: str, message: str
) -> None:
    (tmp_path / "old.txt").write_bytes(b"text\n" * 600 + "すごい".encode("shift_jis"))
    pq.write_table(pa.table({"id": [7, 8], "body": ["", "a" * 2**24]}), tmp_path / "long.parquet", compression="zstd")
    command, path, *options = arguments.split()

    assert job(command, tmp_path / path, *options, "--output", tmp_path / "out") == 1

    (line,) = [line for line in capsys.readouterr().err.splitlines() if not line.startswith('{"ts"')]
    assert line.startswith("kuzure: ")
    assert message in line
    assert not (tmp_path / "out").is_file()


def test_an_earlier_report_is_not_replaced(posts: Path, tmp_path: Path) -> None:
    (tmp_path / "out").write_text("earlier")

    assert job("discover", posts, "--column", "body", "--output", tmp_path / "out") == 1
    assert (tmp_path / "out").read_text() == "earlier"
