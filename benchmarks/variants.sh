#!/usr/bin/env bash
# Time and peak memory of `variants find` beside `analyze`, on a text and on ten times that text. Needs GNU time.
#
#   benchmarks/variants.sh PATH/TO/kuzure TEXT[.gz]...
#
# Each figure is the best of three runs.
set -euo pipefail
(($# >= 2)) || { sed -n '2,6s/^# \?//p' "$0" >&2; exit 2; }
kuzure=$1
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Prints the wall seconds and the peak KiB of kuzure with these arguments.
measure() {
  for _ in 1 2 3; do
    /usr/bin/time -f '%e %M' -o "$work/figures" "$kuzure" "$@" >/dev/null
    cat "$work/figures"
  done | sort -n | sed -n 1p
}

gzip -dcf "$@" >"$work/1"
for _ in {1..10}; do cat "$work/1"; done >"$work/10"

echo '| text (MB) | analyze (s) | variants find (s) | ratio | peak MiB |'
echo '|---:|---:|---:|---:|---:|'
for times in 1 10; do
  analyze=$(measure analyze "$work/$times")
  find=$(measure variants find "$work/$times")
  awk '{ printf "| %.0f | %.2f | %.2f | %.1f | %.0f |\n", $1 / 1e6, $2, $4, $4 / $2, $5 / 1024 }' <<<"$(wc -c <"$work/$times") $analyze $find"
done
