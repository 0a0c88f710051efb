#!/usr/bin/env bash
# Holds discover to its precision on the raw chat, to deciding from context alone, and to merging shards exactly.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
gzip -dc "$DATA"/raw/*.gz >"$work/text"
python3 .ci/checks/discovery.py "$KUZURE" "$work/text"

split -n r/3 "$work/text" "$work/shard-"
for shard in "$work"/shard-a?; do
  "$KUZURE" discover "$shard" --save-counts "$shard.counts"
done
"$KUZURE" discover "$work/text" --all --format tsv --threads 1 >"$work/whole"
"$KUZURE" discover --counts "$work"/shard-a{c,a,b}.counts --all --format tsv | diff "$work/whole" -
