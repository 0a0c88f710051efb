#!/usr/bin/env bash
# Holds discover to its precision on the raw chat, to finding made-up words, and to merging shards exactly.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
gzip -dc "$DATA"/raw/*.gz >"$work/text"
python3 .ci/checks/discovery.py "$KUZURE" "$work/text"
python3 .ci/checks/discovery-kinds.py "$KUZURE" "$work/text"

split -n r/3 "$work/text" "$work/shard-"
for shard in "$work"/shard-a?; do
  "$KUZURE" discover "$shard" --kinds all --save-counts "$shard.counts"
done
for option in --all --kinds=all; do
  "$KUZURE" discover "$work/text" "$option" --format tsv --threads 1 >"$work/whole"
  "$KUZURE" discover --counts "$work"/shard-a{c,a,b}.counts "$option" --format tsv | diff "$work/whole" -
done
