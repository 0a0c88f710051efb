"""Runs kuzure on Spark, over text files or a column of Parquet files."""

import argparse
import hashlib
import itertools
import math
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import cast

import pyarrow as pa
from py4j.protocol import Py4JJavaError
from pyspark import SparkContext, SparkFiles
from pyspark.errors import PySparkException
from pyspark.sql import Column, DataFrame, Row, SparkSession, Window
from pyspark.sql import functions as F
from pyspark.sql.types import StringType, StructType

FILE_OPTIONS = ("--model", "--user-dict", "--names", "--prefer", "--ignore", "--rules")
RESULTS = (
    "normalized string, tokens array<struct<surface string, start int, end int, pos array<string>, "
    "lemma string, reading string, normal string, normalPos array<string>, unknown boolean, key string>>"
)
SENTENCES = f"sentences array<struct<text string, {RESULTS}>>"

# Executors have no folder of the project's, so a settings file near the driver would hold for half of the work.
VARIANTS = ["variants", "find", "--config", "none"]
COUNTS_PER_MERGE = 16

# Each Arrow batch starts kuzure once, so it should take far longer to analyse than kuzure takes to start.
ROWS_PER_BATCH = 50_000


class KuzureError(Exception):
    """Input that cannot be used. The message is one line."""


def execute(command: Sequence[str], lines: Iterable[str] = (), place: Callable[[int], str] = str) -> bytes:
    """The output of a command. In an error, `place` names the line of the input that has a given index."""
    with tempfile.TemporaryFile("w+", encoding="utf-8", newline="") as text:
        text.writelines(f"{line}\n" for line in lines)
        text.seek(0)
        done = subprocess.run(command, stdin=text, capture_output=True, check=False)
    if done.returncode != 0:
        message = " ".join(done.stderr.decode(errors="replace").removeprefix("kuzure: ").split())
        message = re.sub(r"^<stdin>:(\d+)", lambda found: place(int(found[1]) - 1), message)
        raise KuzureError(message or f"kuzure ended with status {done.returncode}")
    return done.stdout


@dataclass(frozen=True)
class Shipped:
    """A file of which every executor has a copy."""

    name: str

    @classmethod
    def of(cls, context: SparkContext, path: Path) -> "Shipped":
        # Spark keeps all such files in one folder, where a/words.csv and b/words.csv would collide.
        name = hashlib.sha256(path.read_bytes()).hexdigest()[:16] + path.suffix
        copy = Path(SparkFiles.getRootDirectory(), "kuzure", name)
        if not copy.exists():
            copy.parent.mkdir(exist_ok=True)
            context.addFile(str(shutil.copy(path, copy)))
        return cls(name)

    def __str__(self) -> str:
        return SparkFiles.get(self.name)


class Kuzure:
    """The published binary and the options of every run, shipped to the executors with the files they name."""

    def __init__(self, spark: SparkSession, binary: str | Path, options: Iterable[tuple[str, str]] = ()) -> None:
        context, options = spark.sparkContext, list(options)
        self._local = [str(Path(binary).resolve()), *itertools.chain(*options)]
        self._shipped: list[Shipped | str] = [Shipped.of(context, Path(binary))]
        for name, value in options:
            is_file = name in FILE_OPTIONS and Path(value).is_file()
            self._shipped += [name, Shipped.of(context, Path(value)) if is_file else value]
        self._shipped += ["--threads", str(spark.conf.get("spark.task.cpus", "1"))]
        context.addPyFile(__file__)

    def analyze(self, rows: DataFrame, column: str = "text") -> DataFrame:
        """The rows, with `normalized` and `tokens` in place of the text."""
        return self._rewrite(rows, column, ["analyze", "--format", "jsonl"], RESULTS)

    def normalize(self, rows: DataFrame, column: str = "text") -> DataFrame:
        """The rows, with `normalized` in place of the text."""
        return self._rewrite(rows, column, ["normalize", "--into", "normalized"], "normalized string")

    def read(self, rows: DataFrame, column: str = "text") -> DataFrame:
        """The rows, with `reading` in place of the text."""
        return self._rewrite(rows, column, ["read", "--into", "reading"], "reading string")

    def analyze_sentences(self, rows: DataFrame, column: str = "text") -> DataFrame:
        """The rows, with `sentences` in place of the text. Each has its `text`, `normalized` and `tokens`."""
        return self._rewrite(rows, column, ["analyze", "--format", "jsonl", "--sentences"], SENTENCES)

    def discover(self, rows: DataFrame, report: Sequence[str] = (), column: str = "text") -> str:
        """What `kuzure discover` prints for all the rows, with the options in `report`."""

        # Only with --kinds do the counts hold a sample of the lines. Which kinds are wanted matters only at the end.
        command = ["discover", "--kinds", "all"] if any(word.startswith("--kinds") for word in report) else ["discover"]

        def count(part: Iterable[Row]) -> list[bytes]:
            return [self._count(command, (row[0] for row in part), lambda index: "a row")]

        return self._decide(["discover"], rows.select(_as_json(rows, column)), count, report)

    def find_variants(self, rows: DataFrame, report: Sequence[str] = (), column: str = "text") -> str:
        """What `kuzure variants find` prints for all the rows. Places come from the columns `file` and `line`."""

        def count_file(file: str, shard: Iterator[Row]) -> bytes:
            first = next(shard)
            command = [*VARIANTS, "--file-name", file, "--first-line", str(first.line)]
            lines = _by_number(itertools.chain([first], shard), first.line)
            return self._count(command, lines, lambda index: f"{file}:{first.line + index}")

        def count(part: Iterable[Row]) -> list[bytes]:
            return [count_file(file, shard) for file, shard in itertools.groupby(part, lambda row: row.file)]

        shards = rows.select("file", "line", _as_json(rows, column).alias("json"))
        return self._decide(VARIANTS, shards.sortWithinPartitions("file", "line"), count, report)

    def _on_driver(self, command: Sequence[str], *more: str) -> list[str]:
        return [self._local[0], *command, *self._local[1:], *more]

    def _on_executor(self, command: Sequence[str], *more: str) -> list[str]:
        return [str(self._shipped[0]), *command, *map(str, self._shipped[1:]), *more]

    def _rewrite(self, rows: DataFrame, column: str, command: list[str], schema: str) -> DataFrame:
        # A bad option or dictionary is reported once, here, and not by every task.
        execute(self._on_driver(command, "--field", "text"))
        added = cast(StructType, StructType.fromDDL(schema)).names
        if taken := set(added).intersection(rows.drop(column).columns):
            raise KuzureError(f"there is already a column '{min(taken)}'; rename it")

        def run(batches: Iterable[pa.RecordBatch]) -> Iterator[pa.RecordBatch]:
            for batch in batches:
                yield self._rewrite_batch(command, batch)

        sent = rows.withColumns({"_null": rows[column].isNull(), "_json": _as_json(rows, column)}).drop(column)
        result = F.when(~F.col("_null"), F.from_json("_json", schema, {"mode": "FAILFAST"}))
        kept = [F.col(f"`{name}`") for name in rows.drop(column).columns]
        return sent.mapInArrow(run, sent.schema).withColumn("_json", result).select(*kept, "_json.*")

    def _rewrite_batch(self, command: list[str], batch: pa.RecordBatch) -> pa.RecordBatch:
        def place(index: int) -> str:
            return f"the row {batch.drop_columns(['_null', '_json']).slice(index, 1).to_pylist()[0]}"

        output = execute(self._on_executor(command, "--field", "text"), batch["_json"].to_pylist(), place)
        results = _by_row(output.splitlines()) if "--sentences" in command else output.splitlines()
        at = batch.schema.get_field_index("_json")
        # Arrow refuses a column of another length, so a result never lands on the wrong row.
        return batch.set_column(at, batch.field(at), pa.array(results, batch.field(at).type))

    def _count(self, command: list[str], lines: Iterable[str], place: Callable[[int], str]) -> bytes:
        return execute(self._on_executor(command, "--field", "text", "--save-counts", "-"), lines, place)

    def _decide(
        self, command: list[str], rows: DataFrame, count: Callable[[Iterable[Row]], list[bytes]], report: Sequence[str]
    ) -> str:
        execute(self._on_driver(command, *report))

        def merge(part: Iterable[bytes]) -> list[bytes]:
            return [_with_counts(self._on_executor(command, "--save-counts", "-"), part)]

        # Counts travel as task results, of which Spark keeps one for each partition, so a retry counts nothing twice.
        counts = rows.rdd.mapPartitions(count)
        while (parts := counts.getNumPartitions()) > COUNTS_PER_MERGE:
            numbered = counts.mapPartitionsWithIndex(lambda index, part: ((index, saved) for saved in part))
            counts = numbered.partitionBy(math.ceil(parts / COUNTS_PER_MERGE)).values().mapPartitions(merge)
        return _with_counts(self._on_driver(command, *report), counts.collect()).decode()


def _as_json(rows: DataFrame, column: str) -> Column:
    """A line of JSON for each text, so that a text with line breaks stays one record."""
    if column not in rows.columns or not isinstance(rows.schema[column].dataType, StringType):
        raise KuzureError(f"there is no string column '{column}' in {rows.schema.simpleString()}")
    return F.to_json(F.struct(F.coalesce(rows[column], F.lit("")).alias("text")))


def _by_row(sentences: Iterable[bytes]) -> list[bytes]:
    """One JSON object for the sentences of each row."""
    # Inside a string a quotation mark has a backslash before it, so this finds only the member.
    line = re.compile(rb'"line":(\d+)')
    rows = itertools.groupby(sentences, lambda sentence: line.findall(sentence)[0])
    return [b'{"sentences":[%b]}' % b",".join(row) for _, row in rows]


def _by_number(rows: Iterable[Row], number: int) -> Iterator[str]:
    """The rows' JSON, with a blank line for each number that they skip."""
    for row in rows:
        yield from itertools.repeat("", row.line - number)
        yield row.json
        number = row.line + 1


def _with_counts(command: list[str], counts: Iterable[bytes]) -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        for index, saved in enumerate(counts):
            path = Path(folder, f"{index}.counts")
            path.write_bytes(saved)
            command = [*command, "--counts", str(path)]
        return execute(command)


def _file() -> Column:
    """The file that a row was read from: a URL, or a plain path if it is local."""
    url = F.url_decode(F.replace(F.col("_metadata.file_path"), F.lit("+"), F.lit("%2B")))
    return F.regexp_replace(url, "^file:(//)?", "").alias("file")


def read_text(spark: SparkSession, paths: Sequence[str]) -> DataFrame:
    """The lines of UTF-8 files as `file`, `line` (from 1) and `text`. Numbering them takes one extra pass."""
    # Both passes must split the files alike, and by default the splits follow the number of executors at the time.
    if spark.conf.get("spark.sql.files.minPartitionNum", None) is None:
        spark.conf.set("spark.sql.files.minPartitionNum", spark.sparkContext.defaultParallelism)
    start, row = F.col("_metadata.file_block_start").alias("start"), F.monotonically_increasing_id().alias("row")
    files = spark.read.text(list(paths), recursiveFileLookup=True)
    lines = files.select(_file(), start, row, F.col("value").alias("text"))
    splits = lines.groupBy("file", "start").agg(
        F.count("*").alias("size"),
        F.min("row").alias("first"),
        F.min(F.when(~F.is_valid_utf8("text"), F.col("row"))).alias("bad"),
    )
    first_line = F.sum("size").over(Window.partitionBy("file").orderBy("start")) - F.col("size") + 1
    splits = splits.select("file", "start", "bad", (first_line - F.col("first")).alias("shift"))
    found = splits.collect()
    if bad := [(split.file, split.bad + split.shift) for split in found if split.bad is not None]:
        file, line = min(bad)
        raise KuzureError(f"{file}:{line}: the line is not valid UTF-8; convert it, or for Parquet give --column")
    numbered = lines.join(F.broadcast(spark.createDataFrame(found, splits.schema)), ["file", "start"], "left")
    shift = F.coalesce("shift", F.raise_error("the files or spark.sql.files settings changed during the job"))
    return numbered.select("file", (F.col("row") + shift).alias("line"), "text")


def read_parquet(spark: SparkSession, paths: Sequence[str], column: str, ids: Sequence[str] = ()) -> DataFrame:
    """A column as `text`, beside the `ids`, or else beside `file` and `line` (the row in that file, from 1)."""
    place = [_file(), (F.col("_metadata.row_index") + 1).alias("line")]
    return spark.read.parquet(*paths).select(*(ids or place), F.col(column).alias("text"))


def parse(arguments: Sequence[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    for name, options, report in (
        ("analyze", ["--level", "--method"], []),
        ("normalize", ["--level", "--method"], []),
        ("read", ["--level", "--method", "--format"], []),
        ("discover", [], ["--format", "--kinds"]),
        ("variants", ["--prefer", "--ignore", "--rules", "--off"], ["--format", "--word"]),
    ):
        command = commands.add_parser(name, help=f"run kuzure {name}{' find' if name == 'variants' else ''}")
        command.set_defaults(options=[], report=[], ids=[], sentences=False)
        command.add_argument("paths", nargs="+", metavar="PATH", help="files, folders or patterns that Spark can read")
        command.add_argument("--kuzure", required=True, metavar="FILE", help="the published binary")
        command.add_argument("--output", required=True, help="a new local file" if report else "a new Parquet folder")
        command.add_argument("--column", metavar="NAME", help="read this column of Parquet files, not lines of text")
        if not report:
            command.add_argument("--id", dest="ids", action="append", metavar="NAME", help="keep this column too")
        if name == "analyze":
            command.add_argument("--sentences", action="store_true", help="analyse each sentence of a text on its own")
        if name == "discover":
            command.add_argument("--all", dest="report", action="append_const", const=["--all"], help="as in kuzure")
        for option in ["--model", "--user-dict", "--names", *options, *report]:
            dest, pair = "report" if option in report else "options", lambda value, name=option: (name, value)
            command.add_argument(option, dest=dest, action="append", type=pair, metavar="VALUE", help="as in kuzure")
    args = parser.parse_args(arguments)
    if args.ids and args.column is None:
        parser.error("--id needs --column; lines of text are known by file and line")
    return args


def run(spark: SparkSession, args: argparse.Namespace) -> None:
    kuzure = Kuzure(spark, args.kuzure, args.options)
    rows = read_parquet(spark, args.paths, args.column, args.ids) if args.column else read_text(spark, args.paths)
    analyze = kuzure.analyze_sentences if args.sentences else kuzure.analyze
    if rewrite := {"analyze": analyze, "normalize": kuzure.normalize, "read": kuzure.read}.get(args.command):
        rewrite(rows).write.parquet(args.output)
    else:
        decide = kuzure.discover if args.command == "discover" else kuzure.find_variants
        # Opened first, so that a path that cannot be written does not cost a whole job.
        with Path(args.output).open("xb") as output:
            try:
                output.write(decide(rows, list(itertools.chain(*args.report))).encode())
            except BaseException:
                Path(args.output).unlink()
                raise


def main(arguments: Sequence[str]) -> int:
    args = parse(arguments)
    spark = SparkSession.builder.appName(f"kuzure {args.command}").getOrCreate()
    batch_size = "spark.sql.execution.arrow.maxRecordsPerBatch"
    spark.conf.set(batch_size, spark.sparkContext.getConf().get(batch_size, str(ROWS_PER_BATCH)))
    try:
        run(spark, args)
    except (KuzureError, OSError, PySparkException, Py4JJavaError) as error:
        # An executor's error arrives inside its traceback, and Java's after a line that only names the call.
        text = str(error).strip()
        cause = re.search("KuzureError: (.*)", text) or re.search(r"^An error occurred while calling .*\n: (.*)", text)
        print("kuzure:", cause[1] if cause else text.partition("\n")[0], file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    status = main(sys.argv[1:])
    SparkSession.active().stop()
    sys.exit(status)
