#!/usr/bin/env bash
# Time and peak memory of discover beside analyze on the same text, as a Markdown table. Needs GNU time.
#
#   benchmarks/discover.sh PATH/TO/kuzure TEXT[.gz]...
#
# Each time is the best of three runs. The last row reads the text ten times over: its memory should be no greater.
set -euo pipefail
(($# >= 2)) || { sed -n '2,6s/^# \?//p' "$0" >&2; exit 2; }
kuzure=$1
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
gzip -dcf "$@" >"$work/once"
for _ in {1..10}; do cat "$work/once"; done >"$work/tenfold"

# Prints the wall seconds and the peak KiB of the fastest run of kuzure with these arguments.
measure() {
  for _ in 1 2 3; do
    /usr/bin/time -f '%e %M' -o "$work/figures" "$kuzure" "$@" >/dev/null
    cat "$work/figures"
  done | sort -n | sed -n 1p
}

# Prints a row: its name, its figures and those of analyze.
row() { awk -v name="$1" '{ printf "| %s | %.2f | %s | %.0f |\n", name, $1, ($3 > 0 ? sprintf("%.2f", $1 / $3) : ""), $2 / 1024 }' <<<"$2 ${3:-0}"; }

echo '| command | seconds | ratio to analyze | peak MiB |'
echo '|---|---:|---:|---:|'
for threads in 1 "$(nproc)"; do
  analyze=$(measure analyze --format wakati --threads "$threads" "$work/once")
  row "\`analyze --format wakati --threads $threads\`" "$analyze"
  row "\`discover --all --threads $threads\`" "$(measure discover --all --threads "$threads" "$work/once")" "$analyze"
done
row '`discover --all`, the text ten times' "$(measure discover --all "$work/tenfold")"
