#!/usr/bin/env bash
# Holds the published binary to the accuracy in the table below, as measured by the reference scorer on the dev files.
# Each limit lies just short of the figure in docs/accuracy.md, and moves with it.
set -euo pipefail

limits='
wild              reduction      >= 90.7
wild              noisy_exact    >= 90.0
wild              harmed         <= 1.5
wild              swallowed      <= 0.7
chat-dev          reduction      >= 72.1
chat-dev          harmed         <= 5.3
chat-dev          seg            >= 95.9
chat-written-dev  reduction      >= 85.8
chat-written-dev  harmed         <= 3.5
chat-written-dev  seg            >= 93.9
kwdlc             seg            >= 98.1
kwdlc             pos            >= 97.1
wac               seg            >= 97.6
wac               pos            >= 97.1
fkc               seg            >= 98.8
fkc               pos            >= 97.7
knbc              seg            >= 98.3
knbc              pos            >= 96.5
kwdlc-narrow      seg            >= 98.1
kwdlc-narrow      pos            >= 97.2
wac-narrow        seg            >= 97.6
wac-narrow        pos            >= 97.1
fkc-narrow        seg            >= 98.8
fkc-narrow        pos            >= 97.7
knbc-narrow       seg            >= 98.3
knbc-narrow       pos            >= 96.5
knbc-noisy        seg            >= 95.7
knbc-noisy        pos            >= 92.0
pairs             reduction      >= 90.7
pairs             clean_changed  <= 1.1
pairs-both        reduction      >= 90.0
pairs-crf         reduction      >= 86.3
kwdlc-fast        seg            >= 97.6
kwdlc-fast        pos            >= 96.6
wild-fast         reduction      >= 85.4
wild-fast         harmed         <= 1.3
jsut              kana_error     <= 1.2
kwdlc-kana        kana_error     <= 1.3
wac-normalized    lines_changed  <= 0.1
pairs-again       lines_changed  <= 0.1
'

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
score() { python3 "$TOOLS/score.py" "$@"; }

# Keeps a measurement, given as flat JSON, as lines of "set figure value".
record() { tr -d '{}" ' | tr ',:' '\n ' | sed "s/^/$1 /" >>"$work/figures"; }

# Records the scorer's figures under a name, and notes it unless `kuzure eval ARGUMENTS` gives the same.
compare() {
  local name=$1 scores=$2
  shift 2
  record "$name" <<<"$scores"
  "$KUZURE" eval "$@" --format json |
    python3 -c 'import json, sys; sys.exit(not json.loads(sys.argv[1]).items() <= json.load(sys.stdin).items())' "$scores" ||
    echo "FAILED  kuzure eval disagrees with the scorer on $name" >>"$work/disagreements"
}

tagged() {
  local name=$1 gold=$2
  shift 2
  score text "$gold" "$@" | "$KUZURE" analyze --format jsonl >"$work/$name.jsonl"
  compare "$name" "$(score tagged "$gold" "$work/$name.jsonl")" tagged "$gold" "$@"
}

pairs() {
  local name=$1 gold=$DATA/pairs/dev.tsv
  shift
  cut -f1 "$gold" | "$KUZURE" normalize "$@" >"$work/$name.txt"
  compare "$name" "$(score pairs "$gold" "$work/$name.txt")" pairs "$gold" "$@"
}

# The percentage of a file's lines that normalising changes.
changed() {
  "$KUZURE" normalize "$2" | paste -d '\n' "$2" - |
    awk -v name="$1" 'NR % 2 { before = $0; next } before "" != $0 { n++ } END { printf "%s lines_changed %.2f\n", name, 200 * n / NR }' >>"$work/figures"
}

cut -f1 "$DATA/wild/dev.tsv" | "$KUZURE" analyze --format jsonl >"$work/wild.jsonl"
score wild "$DATA/wild/dev.tsv" "$work/wild.jsonl" | record wild

cut -f1 "$DATA/wild/dev.tsv" | "$KUZURE" analyze --method fast --format jsonl >"$work/fast.jsonl"
score wild "$DATA/wild/dev.tsv" "$work/fast.jsonl" | record wild-fast
score text "$DATA/tagged/kwdlc-dev.knp.gz" | "$KUZURE" analyze --method fast --format jsonl >"$work/fast.jsonl"
score tagged "$DATA/tagged/kwdlc-dev.knp.gz" "$work/fast.jsonl" | record kwdlc-fast

for set in dev written-dev; do
  score chat "$DATA/chat/$set.tsv" | "$KUZURE" analyze --format jsonl >"$work/chat.jsonl"
  score chat "$DATA/chat/$set.tsv" "$work/chat.jsonl" | record "chat-$set"
done

kana() {
  cut -f1 "$2" | "$KUZURE" read --level none >"$work/kana.txt"
  score kana "$2" "$work/kana.txt" | record "$1"
}

kana jsut "$DATA/readings/jsut-dev.tsv"
kana kwdlc-kana "$DATA/readings/kwdlc-dev.tsv"

for corpus in kwdlc wac fkc knbc; do
  tagged "$corpus" "$DATA/tagged/$corpus-dev.knp.gz"
  tagged "$corpus-narrow" "$DATA/tagged/$corpus-dev.knp.gz" --narrow
done

# The blog sentences that have a lengthened sound or a small vowel.
score text "$DATA/tagged/knbc-dev.knp.gz" | LC_ALL=C.UTF-8 grep -nP '[ぁ-ん][ー～〜]|[ぁぃぅぇぉ]' | cut -d: -f1 >"$work/noisy"
gzip -dc "$DATA/tagged/knbc-dev.knp.gz" | awk 'NR == FNR { noisy[$1]; next } done + 1 in noisy; $0 == "EOS" { done++ }' "$work/noisy" - >"$work/noisy.knp"
tagged knbc-noisy "$work/noisy.knp"

pairs pairs
pairs pairs-both --method both
pairs pairs-crf --method crf
score text "$DATA/tagged/wac-dev.knp.gz" >"$work/wac.txt"
changed wac-normalized "$work/wac.txt"
changed pairs-again "$work/pairs.txt"

status=0
awk 'NR == FNR { value[$1, $2] = $3; next }
  NF {
    found = value[$1, $2]
    good = found ~ /^-?[0-9.]+$/ && ($3 == ">=" ? found + 0 >= $4 : found + 0 <= $4)
    printf "%-7s %-17s %-14s %6s %s %s\n", good ? "ok" : "FAILED", $1, $2, found, $3, $4
    bad += !good
  }
  END { exit bad > 0 }' "$work/figures" - <<<"$limits" || status=1
if [[ -e $work/disagreements ]]; then
  cat "$work/disagreements"
  status=1
fi
exit $status
