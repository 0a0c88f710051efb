#!/usr/bin/env bash
# Speed on one thread by format, level and method, as a ratio to MeCab on the same text in the same run.
#
#   benchmarks/formats.sh PATH/TO/kuzure TEXT
#
# Needs Debian's mecab, mecab-jumandic-utf8 and mecab-ipadic-utf8. The commands run in turns, and the best of three counts.
set -euo pipefail
(($# == 2)) || { sed -n '2,6s/^# \?//p' "$0" >&2; exit 2; }
kuzure=$1 text=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
"$kuzure" import-mecab /usr/share/mecab/dic/ipadic --output "$work/ipadic.kzm" 2>/dev/null

# Each row is the dictionary of the MeCab to compare with, then kuzure's arguments; a row with none is that MeCab.
rows=(
  juman ipadic
  'juman analyze --format '{mecab,wakati,jsonl,juman,conllu,table}
  'juman count --format tsv'
  'juman normalize' 'juman read' 'juman analyze --format mecab --level '{none,spelling} 'juman analyze --format mecab --method '{fast,crf,both}
  "ipadic analyze --format mecab --level none --model $work/ipadic.kzm"
  "ipadic analyze --format mecab --model $work/ipadic.kzm"
)
for _ in 1 2 3; do
  for row in "${rows[@]}"; do
    read -ra words <<<"$row"
    command=("$kuzure" "${words[@]:1}" --threads 1)
    ((${#words[@]} > 1)) || command=(mecab -d "/var/lib/mecab/dic/$row-utf8")
    start=${EPOCHREALTIME/,/.}
    "${command[@]}" "$text" >/dev/null
    echo "$start ${EPOCHREALTIME/,/.} ${row/$work\//}"
  done
done | awk '
  { seconds = $2 - $1; row = substr($0, length($1 $2) + 3); if (!(row in best)) order[++count] = row; if (!(row in best) || seconds < best[row]) best[row] = seconds }
  END { for (i = 1; i <= count; i++) if (split(order[i], words, " ") > 1) printf "| `%s` | %.1f |\n", substr(order[i], length(words[1]) + 2), best[words[1]] / best[order[i]] }'
