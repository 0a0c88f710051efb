#!/usr/bin/env bash
# Imports Debian's MeCab dictionaries, and compares the output with MeCab's own on the dev files and on forum text.
set -euo pipefail

[[ -d /var/lib/mecab/dic/ipadic-utf8 ]] || { apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq mecab-ipadic-utf8; }
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
for gold in "$DATA"/tagged/*-dev.knp.gz; do python3 "$TOOLS/score.py" text "$gold"; done >"$work/dev.txt"
gzip -dc "$DATA/raw/open2ch.txt.gz" >"$work/open2ch.txt"

# Fails unless 99.5% of the records of two files are the same. The third argument ends a record.
agree() {
  python3 - "$@" <<'PYTHON'
import sys
from pathlib import Path

theirs, ours = (Path(name).read_bytes().split(sys.argv[3].encode() + b"\n")[:-1] for name in sys.argv[1:3])
same = sum(a == b for a, b in zip(theirs, ours))
print(f"{sys.argv[4]}: {same} of {len(theirs)} lines are the same")
sys.exit(len(theirs) != len(ours) or same < 0.995 * len(theirs))
PYTHON
}

for folder in /usr/share/mecab/dic/{ipadic,juman} /var/lib/mecab/dic/ipadic-utf8; do
  dictionary=$(basename "$folder" -utf8)
  "$KUZURE" import-mecab "$folder" --output "$work/$dictionary.kzm"
  for text in dev open2ch; do
    for format in mecab wakati; do
      [[ $format == mecab ]] && { option=(); end=EOS; } || { option=(-Owakati); end=; }
      mecab -d "/var/lib/mecab/dic/$dictionary-utf8" "${option[@]}" "$work/$text.txt" >"$work/theirs"
      "$KUZURE" analyze --model "$work/$dictionary.kzm" --level none --format $format "$work/$text.txt" >"$work/ours"
      agree "$work/theirs" "$work/ours" "$end" "$folder, $text, $format"
    done
  done
done

[[ $("$KUZURE" normalize --model "$work/ipadic.kzm" <<<'きょーがっこーはないよっ。') == 'きょうがっこうはないよ。' ]]
