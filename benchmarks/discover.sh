#!/usr/bin/env bash
# Time and peak memory of discover beside analyze on the same text, as a Markdown table. Needs GNU time.
#
#   benchmarks/discover.sh PATH/TO/kuzure TEXT[.gz]...
#
# Each time is the best of three runs. The last row reads the text ten times over: its memory should be no greater.
source "$(dirname "$0")/common.sh"

# Prints a row, given its name, its figures and those of analyze.
row() {
  awk -v name="$1" '{
    ratio = $3 > 0 ? sprintf("%.2f", $1 / $3) : ""
    printf "| %s | %.2f | %s | %.0f |\n", name, $1, ratio, $2 / 1024
  }' <<<"$2 ${3:-0}"
}

echo '| command | seconds | ratio to analyze | peak MiB |'
echo '|---|---:|---:|---:|'
for threads in 1 "$(nproc)"; do
  analyze=$(measure analyze --format wakati --threads "$threads" "$work/once")
  row "\`analyze --format wakati --threads $threads\`" "$analyze"
  row "\`discover --all --threads $threads\`" "$(measure discover --all --threads "$threads" "$work/once")" "$analyze"
  kinds=$(measure discover --kinds all --threads "$threads" "$work/once")
  row "\`discover --kinds all --threads $threads\`" "$kinds" "$analyze"
done
row '`discover --all`, the text ten times' "$(measure discover --all "$work/tenfold")"
