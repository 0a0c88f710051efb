#!/usr/bin/env bash
# Time and peak memory on large files and on awkward long lines, as Markdown tables. Needs GNU time and python3.
#
#   benchmarks/scale.sh PATH/TO/kuzure TEXT[.gz] [MB...]
#
# TEXT, in UTF-8, is repeated to each size (default: 100 and 1000 MB) under $TMPDIR.
# Each long line is measured at $LINE_KB (default: 1000) and at a quarter of that: in linear time the ratio is at most about 4.
set -euo pipefail
(($# >= 2)) || { sed -n '2,7s/^# \?//p' "$0" >&2; exit 2; }
kuzure=$1 text=$2
shift 2
(($#)) || set -- 100 1000
line_kb=${LINE_KB:-1000}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Prints the wall seconds and the peak MiB of kuzure with these arguments.
measure() {
  local start=${EPOCHREALTIME/,/.}
  /usr/bin/time -f %M -o "$work/peak" "$kuzure" "$@" >/dev/null
  awk -v start="$start" -v end="${EPOCHREALTIME/,/.}" '{ printf "%.3f %.0f\n", end - start, $1 / 1024 }' "$work/peak"
}

# Writes standard input again and again, to about so many bytes, and ends with a whole line.
repeat_lines() {
  python3 -c '
import sys
block, left = sys.stdin.buffer.read().rstrip(b"\n") + b"\n", int(float(sys.argv[1]))
while left > 0:
    left -= sys.stdout.buffer.write(block[:block.index(b"\n", min(left, len(block)) - 1) + 1])' "$1"
}

long_line() { python3 -c 'import sys; unit = sys.argv[1]; print(unit * (int(sys.argv[2]) // len(unit.encode())))' "$@"; }

echo '| input (MB) | command | seconds | MB/s | peak MiB |'
echo '|---:|---|---:|---:|---:|'
for megabytes; do
  gzip -dcf "$text" | repeat_lines "${megabytes}e6" >"$work/text"
  for command in 'analyze --format mecab --threads 1' 'analyze --format mecab' 'analyze --format jsonl' normalize; do
    read -ra words <<<"$command"
    figures=$(measure "${words[@]}" "$work/text")
    awk -v size="$megabytes" -v command="$command" '{ printf "| %s | `%s` | %.1f | %.1f | %s |\n", size, command, $1, size / $1, $2 }' <<<"$figures"
  done
done

echo
echo "| one line of $line_kb KB of | seconds | ratio to a quarter of it | peak MiB |"
echo '|---|---:|---:|---:|'
for unit in ー あ ア アイウエオカキクケコ ペロ すごーい っ ぁ （ '(' '（）' 「 漢 w 1 ' ' @ 'http://' ｶﾞ $'\xe3\x82\x99' 😀; do
  long_line "$unit" $((line_kb * 250)) >"$work/short"
  long_line "$unit" $((line_kb * 1000)) >"$work/long"
  short=$(measure analyze --format mecab "$work/short")
  long=$(measure analyze --format mecab "$work/long")
  awk -v unit="$unit" '{ printf "| `%s` | %.2f | %.1f | %s |\n", unit, $3, $3 / $1, $4 }' <<<"$short $long"
done
